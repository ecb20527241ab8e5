<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.mtassets</groupId>
    <artifactId>mtassets-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>asset-testing</artifactId>
  <name>asset-testing</name>
  <description>Assertions, sample assets and generators for tests of MTConnect assets.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.mtassets</groupId>
      <artifactId>asset-agent</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.mtassets</groupId>
      <artifactId>asset-json</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.mtassets</groupId>
      <artifactId>asset-xml</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.mtassets</groupId>
      <artifactId>asset-validation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>compile</scope>
    </dependency>
    <!-- Each of these two serves one package, whose users already have it in a version of their choice. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
