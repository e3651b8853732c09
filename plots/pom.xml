<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.spindos</groupId>
    <artifactId>spindos-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>spindos-plots</artifactId>
  <description>Charts and report pages</description>

  <properties>
    <spindos.module>org.spindos.plots</spindos.module>
    <spindos.testCompilerLevel>1</spindos.testCompilerLevel>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-analysis</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-svggen</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
    </dependency>
  </dependencies>
</project>
