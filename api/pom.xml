<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.muster</groupId>
    <artifactId>muster-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>muster</artifactId>
  <description>The library: lists, counts and explains minimal unsatisfiable subsets.</description>

  <dependencies>
    <dependency>
      <groupId>org.muster</groupId>
      <artifactId>muster-enumerator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.muster</groupId>
      <artifactId>muster-explainer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.muster</groupId>
      <artifactId>muster-formula</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.muster</groupId>
      <artifactId>muster-solver</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
