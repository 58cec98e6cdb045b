<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.confia</groupId>
    <artifactId>confia-bundles-core</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>confia-ejml</artifactId>
  <description>EJML's dense matrices as a bundle</description>

  <dependencies>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
