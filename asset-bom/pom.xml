<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.mtassets</groupId>
    <artifactId>mtassets-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>asset-bom</artifactId>
  <packaging>pom</packaging>
  <name>asset-bom</name>
  <description>Keeps the mtassets artifacts at one version.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.github.mtassets</groupId>
        <artifactId>asset-model</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.mtassets</groupId>
        <artifactId>asset-xml</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.mtassets</groupId>
        <artifactId>asset-validation</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.mtassets</groupId>
        <artifactId>asset-json</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.mtassets</groupId>
        <artifactId>asset-jackson</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.mtassets</groupId>
        <artifactId>asset-agent</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.mtassets</groupId>
        <artifactId>asset-opcua</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.mtassets</groupId>
        <artifactId>asset-mqtt</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.mtassets</groupId>
        <artifactId>asset-jdbc</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.mtassets</groupId>
        <artifactId>asset-tooldata</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.mtassets</groupId>
        <artifactId>asset-testing</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.mtassets</groupId>
        <artifactId>asset-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <!-- In every build: with its parent, the BOM would impose our third-party versions on whoever imports it. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <configuration>
          <updatePomFile>true</updatePomFile>
          <pomElements>
            <dependencyManagement>interpolate</dependencyManagement>
            <dependencies>remove</dependencies>
          </pomElements>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
