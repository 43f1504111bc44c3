<?xml version="1.0" encoding="UTF-8"?>
<!-- Gathers what ships beside the program: the manual, the examples, and jars for plug-in authors. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stowbench</groupId>
    <artifactId>stowbench</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.stowbench.workbench.feature</artifactId>
  <packaging>eclipse-feature</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <copy todir="${project.build.directory}/shipped">
                  <fileset dir="${root}" includes="README.md,docs/**,examples/**"
                      excludes="**/target/**,**/*.results/**,**/*.plan.json"/>
                </copy>
                <copy todir="${project.build.directory}/shipped/sdk">
                  <fileset dir="${root}/bundles">
                    <include name="org.stowbench.core/target/*-${project.version}.jar"/>
                    <include name="org.stowbench.rules/target/*-${project.version}.jar"/>
                    <include name="org.stowbench.solver.auto/target/*-${project.version}.jar"/>
                    <include name="org.stowbench.testkit/target/*-${project.version}.jar"/>
                  </fileset>
                  <regexpmapper from="^([^/]+)/" to="\1.jar" handledirsep="true"/>
                </copy>
                <zip destfile="${project.build.directory}/shipped/sdk/sources.zip">
                  <fileset dir="${root}/bundles/org.stowbench.core/src"/>
                  <fileset dir="${root}/bundles/org.stowbench.rules/src"/>
                  <fileset dir="${root}/bundles/org.stowbench.testkit/src"/>
                  <fileset dir="${root}/bundles/org.stowbench.core" includes="schema/*"/>
                </zip>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
