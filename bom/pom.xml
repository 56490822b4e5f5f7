<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, so that importing it manages no version but Bitloom's own. -->
  <groupId>dev.bitloom</groupId>
  <artifactId>bitloom-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>

  <name>Bitloom BOM</name>
  <description>The versions of Bitloom's libraries.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.bitloom</groupId>
        <artifactId>bitloom-annotations</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.bitloom</groupId>
        <artifactId>bitloom-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.bitloom</groupId>
        <artifactId>bitloom-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.bitloom</groupId>
        <artifactId>bitloom-codecs</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.bitloom</groupId>
        <artifactId>bitloom-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <!-- Named here so that "mvn spotless:apply" finds it in every module. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
