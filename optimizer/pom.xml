<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.flagfall</groupId>
    <artifactId>flagfall</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>flagfall-optimizer</artifactId>
  <description>Runs many simulations: replications and equilibrium.</description>

  <dependencies>
    <dependency>
      <groupId>dev.flagfall</groupId>
      <artifactId>flagfall-simulation</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
