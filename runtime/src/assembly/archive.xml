<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/wallctl</directory>
      <outputDirectory>.</outputDirectory>
      <excludes>
        <exclude>bin/wallctl</exclude>
        <exclude>bin/wallctl-tune</exclude>
        <exclude>sdk/assemble</exclude>
        <!-- It fits only the Java and the folder that it was made with. -->
        <exclude>lib/wallctl.jsa</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/wallctl</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>bin/wallctl</include>
        <include>bin/wallctl-tune</include>
        <include>sdk/assemble</include>
      </includes>
      <fileMode>0755</fileMode>
    </fileSet>
  </fileSets>
</assembly>
