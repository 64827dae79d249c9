<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sojourn</groupId>
    <artifactId>sojourn</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.sojourn.core</module>
    <module>org.sojourn.markov</module>
    <module>org.sojourn.semimarkov</module>
    <module>org.sojourn.equations</module>
    <module>org.sojourn.model</module>
    <module>org.sojourn.analysis</module>
    <module>org.sojourn.diagram</module>
    <module>org.sojourn.exchange</module>
    <module>org.sojourn.examples</module>
    <module>org.sojourn.cli</module>
    <module>org.sojourn.ui</module>
    <module>org.sojourn.application</module>
    <module>org.sojourn.gef.compat</module>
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
            <arg>${sojourn.root}/releng/compiler.prefs</arg>
            <arg>-nowarn:[${project.basedir}/src-gen]</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
