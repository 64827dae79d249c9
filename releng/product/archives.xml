<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs each system's product with the command line's jars, a launch script, the manual and the licences. -->
<project default="pack">
  <property name="products" location="target/products/org.sojourn.product"/>
  <property name="archives" location="target/archives"/>

  <macrodef name="unix">
    <attribute name="name"/>
    <attribute name="from"/>
    <sequential>
      <tar destfile="${archives}/sojourn-@{name}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${products}/@{from}" includes="plugins/**,configuration/**" prefix="sojourn"/>
        <tarfileset dir="target" includes="cli/**" prefix="sojourn"/>
        <tarfileset dir="../.." includes="LICENSE,README.md,docs/**" prefix="sojourn"/>
        <tarfileset dir="../../features/org.sojourn.feature" includes="licences/**" prefix="sojourn"/>
        <tarfileset file="launch/sojourn" prefix="sojourn" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="pack">
    <mkdir dir="${archives}"/>
    <unix name="linux-x86_64" from="linux/gtk/x86_64"/>
    <unix name="macos-aarch64" from="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
    <unix name="macos-x86_64" from="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse"/>
    <zip destfile="${archives}/sojourn-windows-x86_64.zip">
      <zipfileset dir="${products}/win32/win32/x86_64" includes="plugins/**,configuration/**" prefix="sojourn"/>
      <zipfileset dir="target" includes="cli/**" prefix="sojourn"/>
      <zipfileset dir="../.." includes="LICENSE,README.md,docs/**" prefix="sojourn"/>
      <zipfileset dir="../../features/org.sojourn.feature" includes="licences/**" prefix="sojourn"/>
      <zipfileset file="launch/sojourn.cmd" prefix="sojourn"/>
    </zip>
  </target>
</project>
