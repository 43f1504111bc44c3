<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stowbench</groupId>
    <artifactId>stowbench</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.stowbench.product</artifactId>
  <packaging>eclipse-repository</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <skipArchive>true</skipArchive>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>materialize</id>
            <goals><goal>materialize-products</goal></goals>
          </execution>
          <!-- The launcher's build stops at "package", before this. -->
          <execution>
            <id>archive</id>
            <phase>verify</phase>
            <goals><goal>archive-products</goal></goals>
          </execution>
        </executions>
        <configuration>
          <products>
            <product>
              <id>stowbench</id>
              <rootFolder>stowbench</rootFolder>
              <rootFolders><macosx>Stowbench.app</macosx></rootFolders>
            </product>
          </products>
          <!-- GNU tar would warn of that header for every file. -->
          <storeCreationTime>false</storeCreationTime>
          <formats>
            <linux>tar.gz</linux>
            <macosx>tar.gz</macosx>
            <win32>zip</win32>
          </formats>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- With no native launcher, Tycho leaves Stowbench.app without the files that make it an application. -->
    <profile>
      <id>macos</id>
      <activation>
        <property><name>!quick</name></property>
      </activation>
      <properties>
        <macos.contents>${project.build.directory}/products/stowbench/macosx/cocoa/aarch64/Stowbench.app/Contents</macos.contents>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <executions>
              <execution>
                <phase>pre-integration-test</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <copy todir="${macos.contents}"><fileset dir="${project.basedir}/macos"/></copy>
                    <chmod file="${macos.contents}/MacOS/stowbench" perm="755"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
