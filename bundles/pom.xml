<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.duhamel</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <properties>
    <test.arguments>--enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow -Dduhamel.root="${root}"</test.arguments>
    <compiler.settings>${root}/releng/compiler.prefs</compiler.settings>
  </properties>

  <modules>
    <module>org.duhamel.numerics</module>
    <module>org.duhamel.model</module>
    <module>org.duhamel.mechanics</module>
    <module>org.duhamel.analysis</module>
    <module>org.duhamel.io</module>
    <module>org.duhamel.signals</module>
    <module>org.duhamel.solver.modal</module>
    <module>org.duhamel.solver.history</module>
    <module>org.duhamel.solver.statics</module>
    <module>org.duhamel.solver.frequency</module>
    <module>org.duhamel.solver.spectrum</module>
    <module>org.duhamel.solver.study</module>
    <module>org.duhamel.dsl</module>
    <module>org.duhamel.dsl.ide</module>
    <module>org.duhamel.dsl.ui</module>
    <module>org.duhamel.ui</module>
    <module>org.duhamel.ui.charts</module>
    <module>org.duhamel.cli</module>
    <module>org.duhamel.rcp</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useProjectSettings>false</useProjectSettings>
          <showWarnings>true</showWarnings>
          <failOnWarning>true</failOnWarning>
          <compilerArgs>
            <arg>-properties</arg>
            <arg>${compiler.settings}</arg>
            <arg>-nowarn:[${project.basedir}/src-gen]</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <argLine>${test.arguments}</argLine>
          <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
          <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
          <trimStackTrace>true</trimStackTrace>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- -Dquick builds the product alone. -->
    <profile>
      <id>tests</id>
      <activation><property><name>!quick</name></property></activation>
      <modules>
        <module>org.duhamel.numerics.tests</module>
        <module>org.duhamel.dsl.ide.tests</module>
        <module>org.duhamel.cli.tests</module>
        <module>org.duhamel.rcp.tests</module>
      </modules>
    </profile>
    <!-- -Dtest=Name finds nothing in most of the test bundles. -->
    <profile>
      <id>some-tests</id>
      <activation><property><name>test</name></property></activation>
      <properties><failIfNoTests>false</failIfNoTests></properties>
    </profile>
  </profiles>
</project>
