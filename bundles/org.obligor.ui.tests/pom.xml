<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.obligor</groupId>
    <artifactId>tycho-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/tycho</relativePath>
  </parent>
  <artifactId>org.obligor.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <description>Tests that drive the real workbench. They need a display.</description>

  <properties>
    <nullaway.severity>OFF</nullaway.severity>
    <skipTests>${skipWorkbenchTests}</skipTests>
    <skipWorkbenchTests>false</skipWorkbenchTests>
    <test.jvm>-ea</test.jvm>
    <!-- Stands in for the user's home folder, and is emptied with the rest of Tycho's work folder. -->
    <test.home>${project.build.directory}/work/data/home</test.home>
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
                <id>org.obligor.feature</id>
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
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <product>org.obligor.ui.workbench.product</product>
          <application>org.obligor.ui.workbench.application</application>
          <forkedProcessTimeoutInSeconds>1200</forkedProcessTimeoutInSeconds>
          <trimStackTrace>true</trimStackTrace>
          <argLine>"-Duser.home=${test.home}" "-Dobligor.root=${maven.multiModuleProjectDirectory}" ${test.jvm} ${test.jit}</argLine>
          <environmentVariables>
            <XDG_STATE_HOME>${test.home}/state</XDG_STATE_HOME>
            <LOCALAPPDATA>${test.home}/state</LOCALAPPDATA>
            <XDG_CONFIG_HOME>${test.home}/config</XDG_CONFIG_HOME>
            <NO_AT_BRIDGE>1</NO_AT_BRIDGE>
          </environmentVariables>
          <bundleStartLevel>
            <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
            <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>macos</id>
      <activation>
        <os><family>mac</family></os>
      </activation>
      <properties>
        <test.jvm>-XstartOnFirstThread</test.jvm>
      </properties>
    </profile>
  </profiles>
</project>
