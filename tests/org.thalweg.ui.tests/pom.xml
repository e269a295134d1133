<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.thalweg</groupId>
    <artifactId>workbench</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/workbench</relativePath>
  </parent>
  <artifactId>org.thalweg.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <description>Drives the real window with the mouse and the keyboard.</description>

  <properties>
    <nullness>OFF</nullness>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.thalweg.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <product>org.thalweg.ui.product</product>
          <argLine>-XX:+UseSerialGC</argLine>
          <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
          <trimStackTrace>false</trimStackTrace>
          <systemProperties>
            <thalweg.root>${maven.multiModuleProjectDirectory}</thalweg.root>
            <user.home>${project.build.directory}/work/home</user.home>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
