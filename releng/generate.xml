<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs a module's MWE2 workflow if its inputs changed since the last run. -->
<project default="generate">
  <property name="out" value="${module}/target/generated-sources/code"/>
  <property name="stamp" value="${module}/target/generated.stamp"/>
  <uptodate property="fresh" targetfile="${stamp}">
    <srcfiles dir="${module}" includes="${inputs},${workflow}"/>
  </uptodate>

  <target name="generate" unless="fresh">
    <delete file="${stamp}"/>
    <delete dir="${out}"/>
    <mkdir dir="${out}"/>
    <makeurl file="${module}/${workflow}" property="workflow.uri"/>
    <java classname="org.eclipse.emf.mwe2.launch.runtime.Mwe2Launcher" dir="${module}" fork="true" failonerror="true">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <classpath>
        <path refid="maven.plugin.classpath"/>
        <pathelement location="${module}/src"/>
      </classpath>
      <arg value="${workflow.uri}"/>
    </java>
    <!-- The launcher can exit 0 without having written anything. -->
    <fail message="${workflow} generated no code">
      <condition>
        <resourcecount count="0">
          <fileset dir="${out}" includes="**/*.java"/>
        </resourcecount>
      </condition>
    </fail>
    <touch file="${stamp}"/>
  </target>
</project>
