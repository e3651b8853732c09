<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.spindos</groupId>
    <artifactId>spindos-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>spindos-benchmarks</artifactId>
  <description>Speed and accuracy measurements</description>

  <properties>
    <spindos.module>org.spindos.benchmarks</spindos.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-cpu-backend</artifactId>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-samplers-epa</artifactId>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-samplers-wanglandau</artifactId>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-samplers-tempering</artifactId>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-exact-solvers</artifactId>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-planting</artifactId>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-plots</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-gpu-backend</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Tells benchmarks/run which jars it needs. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/classpath.txt</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
