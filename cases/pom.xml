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
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
      <version>1.1.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.15.0</version>
    </dependency>
  </dependencies>
</project>
