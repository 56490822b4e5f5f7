<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.bitloom</groupId>
    <artifactId>bitloom-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>bitloom-runtime</artifactId>
  <name>Bitloom runtime</name>
  <description>What generated code calls: bit access, loops, CRC, errors and field walking.</description>

  <dependencies>
    <dependency>
      <groupId>dev.bitloom</groupId>
      <artifactId>bitloom-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
