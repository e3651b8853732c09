<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.spindos</groupId>
    <artifactId>spindos-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>spindos-cli</artifactId>
  <description>The command line</description>

  <properties>
    <spindos.module>org.spindos.cli</spindos.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-plots</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.jimfs</groupId>
      <artifactId>jimfs</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-cpu-backend</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-samplers-epa</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-samplers-wanglandau</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-samplers-tempering</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-exact-solvers</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-planting</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.spindos</groupId>
      <artifactId>spindos-gpu-backend</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Tells the launcher which jars the command line needs. -->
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
