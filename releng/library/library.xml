<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes duhamel.jar, with its POM inside it, and its sources and Javadoc. -->
<project default="library">
  <property name="bundles" location="../../bundles"/>
  <property name="others" value="*.tests/** *.testing/** *.ui/** *.ui.*/** *.ide/** *.cli/** *.rcp/**"/>

  <target name="library">
    <copy todir="target/sources" includeEmptyDirs="false">
      <fileset dir="${bundles}" includes="*/src/**/*.java */src-gen/**/*.java" excludes="${others}"/>
      <cutdirsmapper dirs="2"/>
    </copy>
    <jar destfile="target/duhamel-sources.jar" basedir="target/sources"/>

    <copy todir="target/joined" includeEmptyDirs="false">
      <fileset dir="${bundles}" includes="*/target/classes/**" excludes="${others} */target/classes/native/**"/>
      <cutdirsmapper dirs="3"/>
    </copy>
    <concat destfile="target/joined/plugin.xml" encoding="UTF-8" outputencoding="UTF-8">
      <header filtering="false">&lt;?eclipse version="3.4"?&gt;&lt;plugin&gt;</header>
      <sort><fileset dir="${bundles}" includes="*/plugin.xml" excludes="${others} *.model/**"/></sort>
      <filterchain><replaceregex pattern="&lt;(\?.*\?|/?plugin)&gt;" replace="" flags="g"/></filterchain>
      <footer filtering="false">&lt;/plugin&gt;</footer>
    </concat>
    <copy file="duhamel.pom" tofile="target/joined/META-INF/maven/org.duhamel/duhamel/pom.xml">
      <filterset><filter token="version" value="${product.version}"/></filterset>
    </copy>
    <!-- The extension points take their ids from the symbolic name. -->
    <jar destfile="target/duhamel.jar" basedir="target/joined">
      <manifest>
        <attribute name="Bundle-SymbolicName" value="org.duhamel.analysis"/>
        <attribute name="Automatic-Module-Name" value="org.duhamel"/>
      </manifest>
    </jar>

    <!-- Javadoc covers the promised types. -->
    <loadfile property="promised" srcfile="../acceptance/promised.txt">
      <filterchain>
        <linecontainsregexp><regexp pattern="^org"/></linecontainsregexp>
        <replacestring from="." to="/"/>
        <suffixlines suffix=".java,"/>
        <striplinebreaks/>
      </filterchain>
    </loadfile>
    <javadoc destdir="target/javadoc" executable="${java.home}/bin/javadoc" windowtitle="Duhamel ${product.version}"
        encoding="UTF-8" failonerror="true" additionalparam="-quiet -Xdoclint:none --no-fonts --ignore-source-errors">
      <fileset dir="target/sources" includes="${promised}"/>
      <!-- EMF marks what it generates with tags of its own. -->
      <arg line="-tag model:X -tag generated:X -tag ordered:X"/>
      <sourcepath path="target/none"/>
      <classpath><pathelement location="target/joined"/><path refid="maven.compile.classpath"/></classpath>
    </javadoc>
    <jar destfile="target/duhamel-javadoc.jar" basedir="target/javadoc"/>
  </target>
</project>
