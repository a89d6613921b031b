<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes an archive for each platform, and the update site, in target/release. The Linux product stays as target/duhamel. -->
<project default="release">
  <import file="finish.xml"/>
  <property name="out" location="target/release"/>
  <property name="name" value="duhamel-${product.version}"/>
  <property name="modules" value="java.base,java.desktop,java.logging,java.management,java.naming,java.sql,java.xml,jdk.charsets,jdk.management,jdk.unsupported,jdk.xml.dom,jdk.zipfs"/>

  <!-- Takes the native libraries of other platforms out of a bundle. -->
  <macrodef name="narrow">
    <attribute name="home"/>
    <attribute name="bundle"/>
    <attribute name="natives"/>
    <attribute name="own"/>
    <sequential>
      <local name="jar"/>
      <pathconvert property="jar"><fileset dir="@{home}/plugins" includes="@{bundle}_*.jar"/></pathconvert>
      <move file="${jar}" tofile="${jar}.whole"/>
      <zip destfile="${jar}" level="3" filesonly="true">
        <zipfileset src="${jar}.whole" excludes="@{natives}/**"/>
        <zipfileset src="${jar}.whole" includes="@{own}/**"/>
      </zip>
      <delete file="${jar}.whole"/>
    </sequential>
  </macrodef>

  <macrodef name="platform">
    <attribute name="osgi"/>
    <attribute name="openblas"/>
    <attribute name="jna"/>
    <attribute name="home"/>
    <sequential>
      <assemble platform="@{osgi}" home="@{home}"/>
      <narrow home="@{home}" bundle="org.duhamel.numerics" natives="native" own="native/org/bytedeco/openblas/@{openblas}"/>
      <narrow home="@{home}" bundle="com.sun.jna" natives="com/sun/jna/*-*" own="com/sun/jna/@{jna}"/>
      <copy todir="@{home}"><fileset dir="../.." includes="README.md docs/** examples/**" excludes="**/target/**"/></copy>
      <copy todir="@{home}/sdk"><fileset dir="../library/target" includes="duhamel*.jar"/></copy>
    </sequential>
  </macrodef>

  <macrodef name="tarball">
    <attribute name="home"/>
    <attribute name="suffix"/>
    <sequential>
      <tar destfile="${out}/${name}-@{suffix}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="@{home}" prefix="${name}" includes="duhamel runtime/bin/* runtime/lib/jspawnhelper" filemode="755"/>
        <tarfileset dir="@{home}" prefix="${name}" excludes="duhamel runtime/bin/* runtime/lib/jspawnhelper"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="linux">
    <platform osgi="linux/gtk/x86_64" openblas="linux-x86_64" jna="linux-x86-64" home="${product}"/>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--add-modules ${modules} --no-header-files --no-man-pages --output"/>
      <arg file="${product}/runtime"/>
    </exec>
    <train java="${product}/runtime/bin/java"/>
    <tarball home="${product}" suffix="linux-x86_64"/>
  </target>

  <target name="others">
    <platform osgi="win32/win32/x86_64" openblas="windows-x86_64" jna="win32-x86-64" home="target/windows"/>
    <fixcrlf file="duhamel.cmd" destdir="target/windows" eol="crlf"/>
    <zip destfile="${out}/${name}-windows-x86_64.zip" level="1">
      <zipfileset dir="target/windows" prefix="${name}" excludes="duhamel"/>
    </zip>
    <platform osgi="macosx/cocoa/aarch64" openblas="macosx-arm64" jna="darwin-aarch64" home="target/macos"/>
    <tarball home="target/macos" suffix="macos-aarch64"/>
    <platform osgi="macosx/cocoa/x86_64" openblas="macosx-x86_64" jna="darwin-x86-64" home="target/macos"/>
    <tarball home="target/macos" suffix="macos-x86_64"/>
    <zip destfile="${out}/${name}-update-site.zip" basedir="target/repository" compress="false"/>
  </target>

  <target name="release">
    <mkdir dir="${out}"/>
    <parallel>
      <antcall target="linux"/>
      <antcall target="others"/>
    </parallel>
  </target>
</project>
