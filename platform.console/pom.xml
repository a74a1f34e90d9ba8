<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>wallctl</groupId>
    <artifactId>parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>platform.console</artifactId>
  <description>Gogo commands, completion and tables</description>

  <dependencies>
    <dependency>
      <groupId>wallctl</groupId>
      <artifactId>platform.json</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>wallctl</groupId>
      <artifactId>platform.shell</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.gogo.runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>wallctl</groupId>
      <artifactId>platform.commissioning</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>wallctl</groupId>
      <artifactId>platform.scenes</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
