<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.depthgauge</groupId>
    <artifactId>depthgauge-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>depthgauge-cases</artifactId>
  <description>What to render: scenes, the catalogue, sweeps, case files and models.</description>

  <dependencies>
    <dependency>
      <groupId>dev.depthgauge</groupId>
      <artifactId>depthgauge-harness</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
