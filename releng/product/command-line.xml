<?xml version="1.0" encoding="UTF-8"?>
<!-- Gathers the command line's plain class path. Signatures are dropped: checking them would slow every start. -->
<project default="gather">
  <property name="plugins" location="target/products/org.sojourn.product/linux/gtk/x86_64/plugins"/>

  <macrodef name="unsigned">
    <attribute name="bundle"/>
    <sequential>
      <zip destfile="target/cli/@{bundle}.jar">
        <zipfileset excludes="META-INF/*.SF,META-INF/*.RSA,META-INF/MANIFEST.MF">
          <fileset dir="${plugins}" includes="@{bundle}_*.jar"/>
        </zipfileset>
      </zip>
    </sequential>
  </macrodef>

  <target name="gather">
    <copy todir="target/cli">
      <fileset dir="${plugins}">
        <include name="org.sojourn.*"/>
        <include name="org.hipparchus.*"/>
        <include name="org.eclipse.elk.*"/>
        <include name="org.eclipse.xtext.*"/>
        <include name="org.apache.batik.*"/>
        <include name="org.apache.commons.*"/>
        <include name="org.apache.pdfbox*"/>
        <include name="com.google.*"/>
        <include name="org.tukaani.xz_*"/>
        <include name="picocli_*"/>
        <include name="wrapped.*"/>
        <exclude name="org.sojourn.ui_*"/>
        <exclude name="org.sojourn.application_*"/>
        <exclude name="org.sojourn.gef.*"/>
      </fileset>
    </copy>
    <unsigned bundle="org.eclipse.emf.common"/>
    <unsigned bundle="org.eclipse.emf.ecore"/>
    <unsigned bundle="org.eclipse.emf.ecore.change"/>
    <unsigned bundle="org.eclipse.emf.ecore.xmi"/>
  </target>
</project>
