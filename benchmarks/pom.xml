<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.mtassets</groupId>
    <artifactId>mtassets-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>benchmarks</artifactId>
  <name>benchmarks</name>
  <description>Benchmarks against stock xjc bindings. The build only compiles them; ./benchmarks/run runs them.</description>

  <properties>
    <mtassets.unpublished>true</mtassets.unpublished>
  </properties>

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
      <artifactId>asset-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- Makes the benchmarks runnable. The official schemas are not ours to commit, so the caller names their folder. -->
      <id>benchmarks</id>
      <activation>
        <property>
          <name>mtassets.schemas</name>
        </property>
      </activation>
      <build>
        <!-- The baseline must not mix with the classes of an ordinary build. -->
        <directory>${project.basedir}/target/run</directory>
        <plugins>
          <plugin>
            <groupId>org.jvnet.jaxb</groupId>
            <artifactId>jaxb-maven-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>generate</goal>
                </goals>
                <configuration>
                  <schemaDirectory>${mtassets.schemas}</schemaDirectory>
                  <schemaIncludes>
                    <include>MTConnectAssets_2.0_1.0.xsd</include>
                  </schemaIncludes>
                  <generatePackage>baseline</generatePackage>
                  <episode>false</episode>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.11.0</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
