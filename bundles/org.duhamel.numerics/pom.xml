<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.duhamel</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.duhamel.numerics</artifactId>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <native.system>linux</native.system>
    <native.processor>x86_64</native.processor>
  </properties>

  <profiles>
    <profile>
      <id>mac</id>
      <activation><os><family>mac</family></os></activation>
      <properties><native.system>macosx</native.system></properties>
    </profile>
    <profile>
      <id>windows</id>
      <activation><os><family>windows</family></os></activation>
      <properties><native.system>windows</native.system></properties>
    </profile>
    <profile>
      <id>arm</id>
      <activation><os><arch>aarch64</arch></os></activation>
      <properties><native.processor>arm64</native.processor></properties>
    </profile>
  </profiles>

  <build>
    <plugins>
      <!-- Takes the OpenBLAS library for this platform from the JavaCPP presets, without their JNI wrappers. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.bytedeco</groupId>
                  <artifactId>openblas</artifactId>
                  <version>0.3.31-1.5.13</version>
                  <classifier>${native.system}-${native.processor}</classifier>
                </artifactItem>
              </artifactItems>
              <includes>org/bytedeco/openblas/*/lib*</includes>
              <excludes>**/libjni*,**/lib/**</excludes>
              <outputDirectory>${project.basedir}/native</outputDirectory>
              <markersDirectory>${project.basedir}/native/markers</markersDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
