<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.confia</groupId>
    <artifactId>confia-bundles-core</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>confia-numerics</artifactId>
  <description>Numerics that method bundles share</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
    </dependency>
  </dependencies>
</project>
