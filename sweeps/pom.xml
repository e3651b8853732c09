<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.spindos</groupId>
    <artifactId>spindos-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>spindos-sweeps</artifactId>
  <description>Internal: the definition of a sweep, which the built-in back ends share</description>

  <properties>
    <spindos.module>org.spindos.sweeps</spindos.module>
    <spindos.testCompilerLevel>1</spindos.testCompilerLevel>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
