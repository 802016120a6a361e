# A template for .github/workflows/depth.yml. It has not been run on GitHub.
# It expects depthgauge in tools/depthgauge, and the baselines in depth/.
name: depth
on: push
permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with: { submodules: true }
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17, cache: maven }
      - run: mvn -B -f tools/depthgauge/pom.xml -Dquick -Dmaven.test.skip -pl ci -am package
      - uses: actions/upload-artifact@v4
        with: { name: jar, path: tools/depthgauge/ci/target/depthgauge.jar }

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
      - run: apt-get update && apt-get install -y --no-install-recommends default-jre-headless libegl1 libegl-mesa0 libgl1 libgl1-mesa-dri libopengl0
      - uses: actions/download-artifact@v4
        with: { name: jar }
      # Exit code 1 is left to the gate, which knows the accepted failures.
      - run: java -jar depthgauge.jar run --device llvmpipe --shard "$SHARD/$SHARDS" --out shard || [ $? -eq 1 ]
      - uses: actions/upload-artifact@v4
        with: { name: "shard-${{ matrix.shard }}", path: shard }

  mesa-gate:
    needs: mesa
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17 }
      - uses: actions/download-artifact@v4
        with: { pattern: "{jar,shard-*}", path: downloads }
      - run: java -jar downloads/jar/depthgauge.jar merge downloads/shard-* --out results
      - run: java -jar downloads/jar/depthgauge.jar gate results --baseline depth/mesa.baseline
      - if: ${{ !cancelled() && hashFiles('results/summary.md') != '' }}
        run: cat results/summary.md >> "$GITHUB_STEP_SUMMARY"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4 # With report.html and junit.xml.
        with: { name: report-mesa, path: results }

  gpu:
    needs: build
    strategy:
      fail-fast: false
      matrix: { gpu: [amd, nvidia] } # The labels of your runners, which need Java 17 or later.
    runs-on: [self-hosted, "${{ matrix.gpu }}"]
    env:
      GPU: ${{ matrix.gpu }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with: { name: jar }
      - run: java -jar depthgauge.jar run --require-hardware --baseline "depth/$GPU.baseline" --out results
      - if: ${{ !cancelled() && hashFiles('results/summary.md') != '' }}
        run: cat results/summary.md >> "$GITHUB_STEP_SUMMARY"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with: { name: "report-${{ matrix.gpu }}", path: results }
