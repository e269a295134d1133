<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.thalweg</groupId>
    <artifactId>headless</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/headless</relativePath>
  </parent>
  <artifactId>org.thalweg.solver.agriculture</artifactId>
  <description>The feature agriculture: the formulation of farms, routes and crop markets.</description>

  <dependencies>
    <dependency>
      <groupId>org.thalweg</groupId>
      <artifactId>org.thalweg.solver</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
