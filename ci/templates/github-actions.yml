# A template for .github/workflows/depth.yml. It expects depthgauge in tools/depthgauge, and the
# baselines in depth/. A job that has no baseline yet makes one, says where to commit it, and fails.
#
# It has been linted, and the steps that call depthgauge have been played with bash on Linux and llvmpipe.
# It has not been run on GitHub, on Windows or on a GPU. See depthgauge's docs/containers.md.
name: depth
on: push
permissions:
  contents: read
defaults:
  run:
    shell: bash # A Windows runner would use PowerShell.

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with: { submodules: true }
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17, cache: maven }
      - run: mvn -B -f tools/depthgauge/pom.xml -Dquick -Dmaven.test.skip -pl ci -am package
      - uses: actions/upload-artifact@v7
        with: { name: jar, path: tools/depthgauge/ci/target/depthgauge.jar }

  # Each runner needs Java 17 or later. On Windows, Git's bash must be the first bash on the PATH.
  gpu:
    needs: build
    strategy:
      fail-fast: false
      matrix: { gpu: [amd, nvidia] } # The labels of your runners.
    runs-on: [self-hosted, "${{ matrix.gpu }}"]
    env:
      DEVICE: ${{ matrix.gpu }}
    steps:
      - run: rm -rf results # The runner keeps its folder between jobs.
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with: { name: jar }
      # Findings (exit code 1) are left to the gate, which knows the accepted ones.
      # Java also exits with 1 if it cannot start, and then there are no results.
      - name: Run
        run: |
          code=0
          java -jar depthgauge.jar run --require-hardware --out results || code=$?
          [ $code -le 1 ] || exit $code
          [ -f results/results.jsonl ] || exit 2
      - &gate
        name: Gate
        run: |
          if [ ! -f "depth/$DEVICE.baseline" ]; then
            java -jar depthgauge.jar baseline results --out "results/$DEVICE.baseline"
            message="No baseline yet. Read report.html in the artifact report-$DEVICE, then commit its $DEVICE.baseline as depth/$DEVICE.baseline"
            echo "::error::$message"
            echo "**$message**" >> "$GITHUB_STEP_SUMMARY"
            exit 2
          fi
          java -jar depthgauge.jar gate results --baseline "depth/$DEVICE.baseline"
      - &summary
        name: Show the summary
        if: ${{ !cancelled() }}
        run: if [ -f results/summary.md ]; then cat results/summary.md >> "$GITHUB_STEP_SUMMARY"; fi
      - &report
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with: { name: "report-${{ env.DEVICE }}", path: results }

  mesa:
    needs: build
    runs-on: ubuntu-latest
    container: debian:trixie
    strategy:
      fail-fast: false
      matrix: { shard: [1, 2, 3] }
    env:
      SHARD: ${{ matrix.shard }}
      SHARDS: ${{ strategy.job-total }}
    steps:
      - run: rm -rf shards
      - run: |
          apt-get update
          apt-get install -y --no-install-recommends default-jre-headless libegl1 libegl-mesa0 libgl1 libgl1-mesa-dri libopengl0
      - uses: actions/download-artifact@v8
        with: { name: jar }
      - name: Run
        run: |
          code=0
          java -jar depthgauge.jar run --device llvmpipe --shard "$SHARD/$SHARDS" --out "shards/$SHARD" || code=$?
          [ $code -le 1 ] || exit $code
          [ -f "shards/$SHARD/results.jsonl" ] || exit 2
      - uses: actions/upload-artifact@v7
        with: { name: "shard-${{ matrix.shard }}", path: shards }

  mesa-gate:
    needs: mesa
    # GitHub counts a skipped job as a passed check. So this runs after a failed shard too, and
    # `merge` refuses the incomplete set.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    env:
      DEVICE: mesa
    steps:
      - run: rm -rf results shards
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17 }
      - uses: actions/download-artifact@v8
        with: { name: jar }
      - uses: actions/download-artifact@v8
        with: { pattern: shard-*, merge-multiple: true, path: shards }
      - run: java -jar depthgauge.jar merge shards/* --out results
      - *gate
      - *summary
      - *report
