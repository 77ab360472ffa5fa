<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.obligor</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.obligor.ide</artifactId>
  <description>Editor services for .pdm files, for any editor, and the first model for a data file.</description>

  <dependencies>
    <dependency>
      <groupId>org.obligor</groupId>
      <artifactId>org.obligor.language</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.obligor</groupId>
      <artifactId>org.obligor.tables</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.obligor</groupId>
      <artifactId>org.obligor.workflow</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.obligor</groupId>
      <artifactId>org.obligor.scorecard</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.obligor</groupId>
      <artifactId>org.obligor.structural</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
