<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.depthgauge</groupId>
    <artifactId>depthgauge-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>depthgauge-runner</artifactId>
  <description>Runs cases in a supervised worker JVM.</description>

  <dependencies>
    <dependency>
      <groupId>dev.depthgauge</groupId>
      <artifactId>depthgauge-cases</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
