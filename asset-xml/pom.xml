<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.mtassets</groupId>
    <artifactId>mtassets-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>asset-xml</artifactId>
  <name>asset-xml</name>
  <description>Reads and writes MTConnect assets as XML, and binds them with JAXB.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.mtassets</groupId>
      <artifactId>asset-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.glassfish.jaxb</groupId>
      <artifactId>jaxb-runtime</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- xjc declares no constructors. -->
            <arg>-Xlint:-missing-explicit-ctor</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.jvnet.jaxb</groupId>
        <artifactId>jaxb-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <schemaDirectory>src/main/xsd</schemaDirectory>
              <schemaIncludes>
                <include>MTConnectAssets.xsd</include>
              </schemaIncludes>
              <otherDependsIncludes>
                <include>src/main/xsd/*.xsd</include>
              </otherDependsIncludes>
              <generatePackage>io.github.mtassets.xml.binding</generatePackage>
              <!-- The package-info is ours. -->
              <packageLevelAnnotations>false</packageLevelAnnotations>
              <episode>false</episode>
              <noFileHeader>true</noFileHeader>
              <encoding>UTF-8</encoding>
              <locale>en</locale>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
