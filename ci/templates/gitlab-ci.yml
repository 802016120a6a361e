# A template for .gitlab-ci.yml. It expects depthgauge in tools/depthgauge, and the baselines in
# depth/. A job that has no baseline yet makes one, says where to commit it, and fails.
#
# It has been held to GitLab's schema, and run with gitlab-ci-local's shell executor on Linux and
# llvmpipe, without its images and apt-get lines. It has not been run on GitLab, on Windows or on a GPU.
# See depthgauge's docs/containers.md.
depth-build:
  stage: build
  image: maven:3-eclipse-temurin-17
  variables: { GIT_SUBMODULE_STRATEGY: normal }
  script:
    - mvn -B -f tools/depthgauge/pom.xml -Dquick -Dmaven.test.skip -pl ci -am package
    - cp tools/depthgauge/ci/target/depthgauge.jar .
  artifacts: { paths: [depthgauge.jar] }

# Judges the results that a job's before_script has made.
.depth-gate:
  script:
    - |
      if [ ! -f "depth/$DEVICE.baseline" ]; then
        java -jar depthgauge.jar baseline results --out "results/$DEVICE.baseline" || exit
        printf '\n%s\n' "No baseline yet. Read results/report.html in this job's artifacts, then commit results/$DEVICE.baseline as depth/$DEVICE.baseline" | tee -a results/summary.md
        exit 2
      fi
    - java -jar depthgauge.jar gate results --baseline "depth/$DEVICE.baseline"
  after_script:
    - if [ -f results/summary.md ]; then cat results/summary.md; fi
  artifacts:
    when: always
    paths: [results]
    reports: { junit: results/junit.xml }

# For runners whose shell is bash or sh. Each needs Java 17 or later.
depth-gpu:
  extends: .depth-gate
  needs: [depth-build]
  parallel:
    matrix:
      - DEVICE: [amd, nvidia] # The tags of your runners.
  tags: [$DEVICE]
  before_script:
    - rm -rf results # The runner keeps its folder between jobs.
    # Findings (exit code 1) are left to the gate, which knows the accepted ones.
    # Java also exits with 1 if it cannot start, and then there are no results.
    - |
      code=0
      java -jar depthgauge.jar run --require-hardware --out results || code=$?
      [ $code -le 1 ] || exit $code
      [ -f results/results.jsonl ] || exit 2

# The same for Windows runners, whose shell is PowerShell. To use it, remove the dot from its name.
# Its script has been played only with PowerShell 7 on Linux.
.depth-gpu-windows:
  extends: depth-gpu
  parallel:
    matrix:
      - DEVICE: [amd-windows, nvidia-windows]
  before_script:
    - if (Test-Path results) { Remove-Item -Recurse -Force results }
    - |
      java -jar depthgauge.jar run --require-hardware --out results
      if ($LASTEXITCODE -notin 0, 1) { exit $LASTEXITCODE }
      if (-not (Test-Path results/results.jsonl)) { exit 2 }
  script:
    - |
      if (-not (Test-Path "depth/${env:DEVICE}.baseline")) {
        java -jar depthgauge.jar baseline results --out "results/${env:DEVICE}.baseline"
        if ($LASTEXITCODE -ne 0) { exit $LASTEXITCODE }
        Add-Content results/summary.md "`nNo baseline yet. Read results/report.html in this job's artifacts, then commit results/${env:DEVICE}.baseline as depth/${env:DEVICE}.baseline"
        exit 2
      }
    - java -jar depthgauge.jar gate results --baseline "depth/${env:DEVICE}.baseline"
  after_script:
    - if (Test-Path results/summary.md) { Get-Content -Encoding UTF8 results/summary.md }

depth-mesa:
  needs: [depth-build]
  image: debian:trixie
  parallel: 3
  script:
    - rm -rf "shards/$CI_NODE_INDEX"
    - apt-get update
    - apt-get install -y --no-install-recommends default-jre-headless libegl1 libegl-mesa0 libgl1 libgl1-mesa-dri libopengl0
    - |
      code=0
      java -jar depthgauge.jar run --device llvmpipe --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --out "shards/$CI_NODE_INDEX" || code=$?
      [ $code -le 1 ] || exit $code
      [ -f "shards/$CI_NODE_INDEX/results.jsonl" ] || exit 2
  artifacts: { paths: [shards/$CI_NODE_INDEX] }

depth-mesa-gate:
  extends: .depth-gate
  needs: [depth-build, depth-mesa]
  image: eclipse-temurin:17-jre
  variables: { DEVICE: mesa }
  before_script:
    - rm -rf results
    - java -jar depthgauge.jar merge shards/* --out results
