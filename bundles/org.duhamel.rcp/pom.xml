<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.duhamel</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.duhamel.rcp</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <!-- The examples that a first start copies into the workspace. -->
    <resources>
      <resource>
        <directory>${root}/examples</directory>
        <excludes><exclude>plugin/**</exclude><exclude>java/**</exclude></excludes>
        <targetPath>examples</targetPath>
      </resource>
    </resources>
  </build>
</project>
