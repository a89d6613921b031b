<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the materialised product into target/duhamel: adds the start script, and what makes the command line start fast. -->
<project default="finish">
  <property name="home" location="target/duhamel"/>

  <!-- The JVM checks a signed jar at each start and keeps its classes out of its cache, so lib holds unsigned copies. -->
  <macrodef name="library">
    <attribute name="bundle"/>
    <sequential>
      <pathconvert property="@{bundle}"><fileset dir="${home}/plugins" includes="@{bundle}_*.jar"/></pathconvert>
      <zip destfile="${home}/lib/@{bundle}.jar">
        <zipfileset src="${@{bundle}}" excludes="META-INF/*.SF META-INF/*.RSA META-INF/MANIFEST.MF"/>
      </zip>
    </sequential>
  </macrodef>

  <target name="finish">
    <delete dir="${home}"/>
    <pathconvert property="materialised"><dirset dir="target/products/org.duhamel.product" includes="*/*/*"/></pathconvert>
    <move file="${materialised}" tofile="${home}"/>
    <delete dir="${home}/p2"/>
    <copy file="duhamel" todir="${home}"/>
    <chmod file="${home}/duhamel" perm="a+x"/>
    <library bundle="org.eclipse.emf.common"/>
    <library bundle="org.eclipse.emf.ecore"/>
    <library bundle="org.eclipse.emf.ecore.xmi"/>
    <library bundle="org.eclipse.equinox.common"/>
    <library bundle="org.eclipse.equinox.registry"/>
    <library bundle="org.eclipse.osgi"/>
    <library bundle="org.eclipse.xtext"/>
    <library bundle="org.eclipse.xtext.util"/>
    <library bundle="org.eclipse.xtext.xbase.lib"/>
    <copy todir="${home}/lib">
      <fileset dir="${home}/plugins" includes="com.google.* jakarta.inject* org.antlr.* org.apache.log4j_* wrapped.aopalliance_*
          picocli_* org.eclipse.lsp4j* org.hipparchus.* org.apache.commons.commons-* org.apache.commons.lang3_*
          wrapped.fastexcel* wrapped.opczip_* com.fasterxml.aalto-xml_* stax2-api_*"/>
    </copy>
    <exec executable="sh" failonerror="true" osfamily="unix">
      <env key="DUHAMEL_JAVA" value="${java.home}/bin/java"/>
      <env key="DUHAMEL_TRAIN" value="yes"/>
      <arg value="${home}/duhamel"/>
      <arg value="run"/>
      <arg file="../../examples/earthquake.sdyn"/>
      <arg value="--out"/>
      <arg file="target/training"/>
      <redirector output="target/training.log"/>
    </exec>
  </target>
</project>
