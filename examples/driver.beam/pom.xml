<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>wallctl</groupId>
    <artifactId>parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>example.beam</artifactId>
  <description>An example: a driver for an invented projector that speaks lines of ASCII</description>

  <dependencies>
    <dependency>
      <groupId>wallctl</groupId>
      <artifactId>platform.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>wallctl</groupId>
      <artifactId>platform.testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
