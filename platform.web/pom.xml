<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>wallctl</groupId>
    <artifactId>parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>platform.web</artifactId>
  <description>The HTTP API and the control panel</description>

  <dependencies>
    <dependency>
      <groupId>wallctl</groupId>
      <artifactId>platform.json</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
