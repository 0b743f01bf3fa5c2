<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.bladedyn</groupId>
    <artifactId>bladedyn-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>bladedyn-discon</artifactId>
  <name>bladedyn-discon</name>
  <description>Runs a Bladed-style controller library, such as ROSCO.</description>

  <properties>
    <module.name>io.github.bladedyn.discon</module.name>
    <!-- Release 1.0.0 has no such module to compare with. -->
    <japicmp.skip>true</japicmp.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.bladedyn</groupId>
      <artifactId>bladedyn-api</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
  </dependencies>
</project>
