<?xml version="1.0" encoding="UTF-8"?>
<!-- A plug-in for Obligor. It has no parent, so that the folder can be copied. See docs/extending.md. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>com.example.lifetime</artifactId>
  <version>1.0.0</version>

  <properties>
    <obligor.version>0.1.0-SNAPSHOT</obligor.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.obligor</groupId>
      <artifactId>org.obligor.engine</artifactId>
      <version>${obligor.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>lifetime</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.0</version>
      </plugin>
      <!-- Makes the jar an OSGi bundle too. The open range lets it resolve in every later release. -->
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.1.0</version>
        <extensions>true</extensions>
        <executions>
          <execution>
            <id>jar</id>
            <goals><goal>jar</goal></goals>
          </execution>
        </executions>
        <configuration>
          <bnd>Import-Package: org.obligor.*;version=0.1,*</bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
