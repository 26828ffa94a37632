<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the self-contained application from the jar. Maven's profile "app" runs this and supplies the properties. -->
<project name="app" default="all" xmlns:if="ant:if">
  <condition property="mac"><os family="mac"/></condition>
  <condition property="windows"><os family="windows"/></condition>
  <condition property="linux"><os name="Linux"/></condition>
  <condition property="debian">
    <and>
      <available file="/usr/bin/dpkg-deb"/>
      <available file="/usr/bin/fakeroot"/>
    </and>
  </condition>
  <condition property="warns.of.unsafe"><javaversion atleast="24"/></condition>

  <property name="here" location="src/packaging"/>
  <property name="work" location="${target}/app"/>
  <property name="dist" location="${target}/dist"/>

  <property if:set="linux" name="app.name" value="paretoscope"/>
  <property name="app.name" value="ParetoScope"/>
  <property if:set="mac" name="app.folder" value="${app.name}.app"/>
  <property name="app.folder" value="${app.name}"/>
  <property if:set="mac" name="system" value="macos"/>
  <property if:set="windows" name="system" value="windows"/>
  <property name="system" value="linux"/>
  <property if:set="mac" name="icon" value="assets/icon.icns"/>
  <property if:set="windows" name="icon" value="assets/icon.ico"/>
  <property name="icon" value="assets/icon.png"/>
  <!-- On macOS jpackage refuses a version that starts with 0. -->
  <condition property="app.version" value="1.0.0" else="${version}">
    <and>
      <isset property="mac"/>
      <matches string="${version}" pattern="^0\."/>
    </and>
  </condition>

  <macrodef name="tool">
    <attribute name="name"/>
    <element name="words" implicit="true"/>
    <sequential>
      <exec executable="${java.home}/bin/@{name}" failonerror="true"><words/></exec>
    </sequential>
  </macrodef>

  <macrodef name="jpackage">
    <attribute name="type"/>
    <attribute name="dest"/>
    <element name="arguments" implicit="true" optional="true"/>
    <sequential>
      <exec executable="${java.home}/bin/jpackage" failonerror="true">
        <!-- The default, xz, takes over a minute. -->
        <env key="DPKG_DEB_COMPRESSOR_TYPE" value="gzip"/>
        <arg line="--type @{type} --name ${app.name} --app-version ${app.version} --icon ${icon}"/>
        <arg value="--dest"/><arg file="@{dest}"/>
        <arg value="--description"/><arg value="${summary}"/>
        <arg value="--vendor"/><arg value="The ParetoScope authors"/>
        <arg value="--copyright"/><arg value="The ParetoScope authors"/>
        <arguments/>
      </exec>
    </sequential>
  </macrodef>

  <!-- Each installer holds the same folder as the archive. -->
  <macrodef name="installer">
    <attribute name="type"/>
    <element name="options" implicit="true"/>
    <sequential>
      <jpackage type="@{type}" dest="${dist}">
        <arg value="--app-image"/><arg file="${work}/image/${app.folder}"/>
        <arg line="--license-file LICENSE"/>
        <arg value="--file-associations"/><arg file="${work}/workspace.properties"/>
        <options/>
      </jpackage>
    </sequential>
  </macrodef>

  <target name="contents">
    <delete dir="${work}" removeNotFollowedSymlinks="true"/>
    <delete dir="${dist}"/>
    <mkdir dir="${dist}"/>
    <copy todir="${work}/input" includeEmptyDirs="false">
      <fileset file="${target}/paretoscope.jar"/>
      <fileset dir="${basedir}" includes="LICENSE CITATION.cff"/>
      <fileset dir="${target}/classes/META-INF" includes="THIRD-PARTY.txt licenses/**"/>
    </copy>
    <copy todir="${work}/input/examples">
      <fileset dir="src/example"/>
    </copy>
    <echoproperties destfile="${work}/workspace.properties">
      <propertyset>
        <propertyref prefix="association."/>
        <globmapper from="association.*" to="*"/>
      </propertyset>
    </echoproperties>
  </target>
  <property name="association.extension" value="pscope"/>
  <property name="association.mime-type" value="application/x-paretoscope"/>
  <property name="association.description" value="ParetoScope workspace"/>
  <property name="association.icon" value="${icon}"/>

  <!--
    The application is linked into the runtime as one module. Java 17 drops a class-data archive of a jar's classes
    once the jar has moved or has another date, but one of the runtime's own classes holds anywhere.
  -->
  <target name="module" depends="contents">
    <unzip src="${target}/paretoscope.jar" dest="${work}/module">
      <patternset excludes="META-INF/versions/** META-INF/maven/** META-INF/licenses/**"/>
    </unzip>
    <tool name="java">
      <arg file="${here}/DescribeModule.java"/>
      <arg file="${work}/module"/>
    </tool>
    <tool name="javac">
      <arg line="-nowarn -d"/><arg file="${work}/module"/>
      <arg file="${work}/module/module-info.java"/>
    </tool>
    <delete file="${work}/module/module-info.java"/>
  </target>

  <!-- jpackage's own runtime would lack bin/java, which the watcher of external programs and Slurm's tasks start. -->
  <target name="linked" depends="module">
    <tool name="jlink">
      <arg value="--module-path"/><arg file="${work}/module"/>
      <arg line="--add-modules paretoscope,jdk.charsets,jdk.zipfs"/>
      <arg line="--strip-debug --no-header-files --no-man-pages"/>
      <!-- JavaFX 21 loads native libraries and uses Unsafe, and newer JDKs warn of both. -->
      <arg if:set="warns.of.unsafe" value="--add-options=--enable-native-access=paretoscope,ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"/>
      <arg value="--output"/><arg file="${work}/runtime"/>
    </tool>
  </target>

  <!-- The window rehearses a start with no display, and the classes that it has loaded go into the archive. -->
  <target name="runtime" depends="linked">
    <tool name="javac">
      <arg value="-cp"/><arg file="${target}/paretoscope.jar"/>
      <arg value="-d"/><arg file="${work}/rehearsal"/>
      <arg file="${here}/Rehearsal.java"/>
    </tool>
    <!-- Where it fails, as with no font, the packages only start more slowly. -->
    <exec executable="${work}/runtime/bin/java" dir="${work}/rehearsal" timeout="120000">
      <!-- It must not touch the builder's own settings. -->
      <env key="XDG_CONFIG_HOME" value=""/>
      <env key="XDG_STATE_HOME" value=""/>
      <env key="APPDATA" value=""/>
      <env key="LOCALAPPDATA" value=""/>
      <arg value="-Duser.home=${work}/rehearsal"/>
      <arg line="-XX:DumpLoadedClassList=classes.txt -Dprism.order=sw"/>
      <arg line="-Dglass.platform=Monocle -Dmonocle.platform=Headless -Dheadless.geometry=1600x1000-32"/>
      <arg value="-cp"/><arg path="${work}/rehearsal:${org.testfx:openjfx-monocle:jar}"/>
      <arg value="packaging.Rehearsal"/>
    </exec>
    <!-- A real display and a GPU need these as well. -->
    <pathconvert property="display.classes" pathsep="${line.separator}" dirsep="/">
      <fileset dir="${work}/module" includes="com/sun/glass/**/*.class com/sun/prism/es2/*.class com/sun/prism/d3d/*.class"/>
      <regexpmapper from="(com/sun/.*)\.class$$" to="\1" handledirsep="true"/>
    </pathconvert>
    <echo file="${work}/rehearsal/display.txt" message="${display.classes}${line.separator}"/>
    <exec executable="${work}/runtime/bin/java" dir="${work}/runtime" failonerror="true" output="${work}/dump.log">
      <!-- Java 17 archives objects as well only under G1, which a small machine would not choose. -->
      <arg line="-Xshare:dump -XX:+UseG1GC"/>
      <arg value="-XX:SharedClassListFile=${work}/rehearsal/classes.txt"/>
      <arg value="-XX:ExtraSharedClassListFile=${work}/rehearsal/display.txt"/>
    </exec>
  </target>

  <target name="image" depends="runtime">
    <jpackage type="app-image" dest="${work}/image">
      <arg line="--main-jar paretoscope.jar --main-class ${main.class}"/>
      <arg value="--input"/><arg file="${work}/input"/>
      <arg value="--runtime-image"/><arg file="${work}/runtime"/>
      <!-- A windowed program has no standard output on Windows, so the commands get a launcher of their own. -->
      <arg if:set="windows" line="--add-launcher paretoscope-cli=src/packaging/console.properties"/>
      <!-- On macOS the bundle itself declares its files; elsewhere only an installer can. -->
      <arg if:set="mac" line="--mac-package-identifier paretoscope.explorer --file-associations"/>
      <arg if:set="mac" file="${work}/workspace.properties"/>
    </jpackage>
    <sequential if:set="linux">
      <delete>
        <fileset dir="${work}/image/paretoscope" includes="bin/paretoscope lib/libapplauncher.so lib/app/*.cfg"/>
      </delete>
      <copy file="${here}/linux/launcher" tofile="${work}/image/paretoscope/bin/paretoscope"/>
      <chmod file="${work}/image/paretoscope/bin/paretoscope" perm="755"/>
    </sequential>
  </target>

  <!-- The system's tar keeps permissions and links, which Ant's does not. -->
  <target name="archive" depends="image">
    <exec executable="tar" dir="${work}/image" failonerror="true">
      <arg if:set="linux" line="--owner=0 --group=0"/>
      <arg line="-czf ../../dist/paretoscope-${version}-${system}-${os.arch}.tar.gz ${app.folder}"/>
    </exec>
  </target>

  <target name="deb" depends="image" if="debian">
    <installer type="deb">
      <arg line="--resource-dir src/packaging/linux --linux-shortcut --linux-app-category science"/>
      <!-- JavaFX's libraries are among the classes, where jpackage does not look for what they need. -->
      <arg value="--linux-package-deps"/><arg value="libgtk-3-0, libxtst6, fontconfig, fonts-dejavu-core"/>
    </installer>
  </target>

  <target name="dmg" depends="image" if="mac">
    <installer type="dmg">
      <arg line="--mac-package-identifier paretoscope.explorer"/>
    </installer>
  </target>

  <target name="msi" depends="image" if="windows">
    <installer type="msi">
      <arg line="--win-menu --win-menu-group ParetoScope --win-per-user-install --win-dir-chooser"/>
    </installer>
  </target>

  <target name="all" depends="archive, deb, dmg, msi"/>
</project>
