<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.flagfall</groupId>
    <artifactId>flagfall</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>flagfall-benchmarks</artifactId>
  <description>Speed and memory measurements. Run them with benchmarks/run.</description>

  <dependencies>
    <dependency>
      <groupId>dev.flagfall</groupId>
      <artifactId>flagfall-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>blue.strategic.parquet</groupId>
      <artifactId>parquet-floor</artifactId>
      <version>2.3</version>
    </dependency>
  </dependencies>
</project>
