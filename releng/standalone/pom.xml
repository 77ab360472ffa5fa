<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.obligor</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>standalone</artifactId>
  <description>Compiles the single-file programs and the example plug-in, only so that Error Prone and NullAway see them.</description>

  <properties>
    <!-- From Java 22 on, a program with a package runs only from a folder of that name. So these have none. -->
    <errorprone>-Xplugin:ErrorProne -Xep:DefaultPackage:OFF</errorprone>
    <nullaway.packages>org.obligor,com.example,[A-Z][A-Za-z]*</nullaway.packages>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.obligor</groupId>
      <artifactId>org.obligor.engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/../benchmarks</root>
                <root>${project.basedir}/../examples</root>
                <root>${project.basedir}/../../examples/plugin/src/main/java</root>
              </compileSourceRoots>
              <excludes><exclude>kernels/**</exclude></excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
