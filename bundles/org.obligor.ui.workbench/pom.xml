<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.obligor</groupId>
    <artifactId>tycho-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/tycho</relativePath>
  </parent>
  <artifactId>org.obligor.ui.workbench</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>The application around the editor and the views: window, menus, files and welcome page.</description>

  <build>
    <resources>
      <resource>
        <directory>${maven.multiModuleProjectDirectory}/examples</directory>
        <targetPath>examples</targetPath>
        <excludes>
          <exclude>*/out/**</exclude>
          <exclude>plugin/**</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
