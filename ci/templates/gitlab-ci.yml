# A template for .gitlab-ci.yml. It has not been run on GitLab.
# It expects depthgauge in tools/depthgauge, and the baselines in depth/.
depth-build:
  stage: build
  image: maven:3-eclipse-temurin-17
  variables: { GIT_SUBMODULE_STRATEGY: normal }
  script:
    - mvn -B -f tools/depthgauge/pom.xml -Dquick -Dmaven.test.skip -pl ci -am package
    - cp tools/depthgauge/ci/target/depthgauge.jar .
  artifacts: { paths: [depthgauge.jar] }

.depth-report:
  after_script:
    - cat results/summary.md
  artifacts:
    when: always
    paths: [results]
    reports: { junit: results/junit.xml }

depth-mesa:
  needs: [depth-build]
  image: debian:trixie
  parallel: 3
  script:
    - apt-get update
    - apt-get install -y --no-install-recommends default-jre-headless libegl1 libegl-mesa0 libgl1 libgl1-mesa-dri libopengl0
    # Exit code 1 is left to the gate, which knows the accepted failures.
    - java -jar depthgauge.jar run --device llvmpipe --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --out "shards/$CI_NODE_INDEX" || [ $? -eq 1 ]
  artifacts: { paths: [shards] }

depth-mesa-gate:
  extends: .depth-report
  needs: [depth-build, depth-mesa]
  image: eclipse-temurin:17-jre
  script:
    - java -jar depthgauge.jar merge shards/* --out results
    - java -jar depthgauge.jar gate results --baseline depth/mesa.baseline

depth-gpu:
  extends: .depth-report
  needs: [depth-build]
  parallel:
    matrix:
      - GPU: [amd, nvidia] # The tags of your runners, which need Java 17 or later.
  tags: [$GPU]
  script:
    - java -jar depthgauge.jar run --require-hardware --baseline "depth/$GPU.baseline" --out results
