<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.spindos</groupId>
    <artifactId>spindos-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>spindos-it-tests</artifactId>
  <description>Cross-method and architecture tests</description>

  <dependencies>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-cpu-backend</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-samplers-epa</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-samplers-wanglandau</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-samplers-tempering</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-exact-solvers</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-planting</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-formats</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-runtime</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
