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

  <artifactId>asset-json</artifactId>
  <name>asset-json</name>
  <description>Reads and writes MTConnect assets in the reference agent's JSON.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.mtassets</groupId>
      <artifactId>asset-xml</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.mtassets</groupId>
      <artifactId>test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Input past a limit has to be refused within this heap. -->
          <argLine>-Xmx256m ${mtassets.test.jvm}</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
