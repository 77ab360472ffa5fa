<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.obligor</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>tycho-parent</artifactId>
  <packaging>pom</packaging>
  <description>Parent of everything that Tycho builds, kept apart so that a headless build never loads Tycho.</description>

  <modules>
    <module>../../bundles/org.obligor.ui.workbench</module>
    <module>../../bundles/org.obligor.ui.results</module>
    <module>../../features/org.obligor.feature</module>
    <module>../../bundles/org.obligor.ui.tests</module>
    <module>../product</module>
  </modules>

  <properties>
    <tycho.version>4.0.13</tycho.version>
    <!-- The root POM formats these modules' sources. Here Spotless would walk the POMs of the whole platform. -->
    <spotless.skip>true</spotless.skip>
    <nullaway.severity>ERROR</nullaway.severity>
    <!-- The workbench calls these before it uses a part, so fields set there need not be nullable. -->
    <nullaway.initializers>org.eclipse.ui.IWorkbenchPart.createPartControl,org.eclipse.ui.part.WorkbenchPart.createPartControl,org.eclipse.ui.part.MultiPageEditorPart.createPages,org.eclipse.ui.part.Page.createControl,org.eclipse.jface.dialogs.IDialogPage.createControl,org.eclipse.jface.dialogs.Dialog.createDialogArea</nullaway.initializers>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- Pinned, or Maven walks every SWT release that NatTable's version range allows. -->
      <dependency>
        <groupId>org.eclipse.platform</groupId>
        <artifactId>org.eclipse.swt</artifactId>
        <version>3.132.0</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <!-- These join the target platform: the headless bundles, and the libraries whose versions the root POM manages. -->
  <dependencies>
    <dependency>
      <groupId>org.obligor</groupId>
      <artifactId>org.obligor.engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.obligor</groupId>
      <artifactId>org.obligor.language</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.obligor</groupId>
      <artifactId>org.obligor.model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.obligor</groupId>
      <artifactId>org.obligor.scorecard</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.obligor</groupId>
      <artifactId>org.obligor.structural</artifactId>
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
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target><file>${maven.multiModuleProjectDirectory}/releng/platform/obligor.target</file></target>
          <pomDependencies>consider</pomDependencies>
          <executionEnvironment>JavaSE-17</executionEnvironment>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- With -Dquick no environment is named, so Tycho builds for the one it runs on. -->
    <profile>
      <id>every-platform</id>
      <activation>
        <property><name>!quick</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <environments>
                <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
                <environment><os>win32</os><ws>win32</ws><arch>x86_64</arch></environment>
                <environment><os>macosx</os><ws>cocoa</ws><arch>aarch64</arch></environment>
              </environments>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Error Prone cannot run in Tycho's compiler, so javac compiles each bundle again, only to check it. -->
    <profile>
      <id>bundle-checks</id>
      <activation>
        <property><name>!unchecked</name></property>
        <file><exists>META-INF/MANIFEST.MF</exists></file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>error-prone</id>
                <phase>process-classes</phase>
                <!-- Unlike compile, this goal leaves the module's artifact alone. -->
                <goals><goal>testCompile</goal></goals>
                <configuration>
                  <skip>false</skip>
                  <compileSourceRoots><root>${project.basedir}/src</root></compileSourceRoots>
                  <outputDirectory>${project.build.directory}/checked-classes</outputDirectory>
                  <compilerArgs>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>${errorprone} -Xep:NullAway:${nullaway.severity} -XepOpt:NullAway:AnnotatedPackages=org.obligor -XepOpt:NullAway:KnownInitializers=${nullaway.initializers}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
