<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.spindos</groupId>
    <artifactId>spindos-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>spindos-model</artifactId>
  <description>Graphs, instances, densities of states and pure functions of them</description>

  <properties>
    <spindos.module>org.spindos.model</spindos.module>
    <spindos.testCompilerLevel>1</spindos.testCompilerLevel>
  </properties>
</project>
