<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>minimal</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/wallctl-minimal</directory>
      <outputDirectory>.</outputDirectory>
      <excludes>
        <exclude>bin/wallctl</exclude>
        <exclude>bin/wallctl-tune</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/wallctl-minimal</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>bin/wallctl</include>
        <include>bin/wallctl-tune</include>
      </includes>
      <fileMode>0755</fileMode>
    </fileSet>
  </fileSets>
</assembly>
