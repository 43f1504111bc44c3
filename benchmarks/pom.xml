<?xml version="1.0" encoding="UTF-8"?>
<!-- The benchmark. The build checks and tests it; the script "run" runs it. It is not shipped. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.stowbench</groupId>
    <artifactId>stowbench</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>benchmarks</artifactId>

  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
  </properties>

  <!-- The libraries that the product lacks. -->
  <dependencies>
    <dependency><groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.annotation</artifactId><version>2.3.100</version></dependency>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>1.37</version></dependency>
  </dependencies>

  <build>
    <sourceDirectory>src</sourceDirectory>
    <testSourceDirectory>test</testSourceDirectory>
    <plugins>
      <!-- The bundles' compiler and settings, for the same null analysis. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.13.0</version>
        <dependencies>
          <dependency>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-compiler-jdt</artifactId>
            <version>${tycho.version}</version>
            <!-- Unused here, and its range of versions would send every build to the network. -->
            <exclusions>
              <exclusion><groupId>org.bouncycastle</groupId><artifactId>*</artifactId></exclusion>
            </exclusions>
          </dependency>
        </dependencies>
        <configuration>
          <proc>none</proc>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerId>jdt</compilerId>
              <failOnWarning>true</failOnWarning>
              <compilerArgs>
                <arg>-properties</arg>
                <arg>${root}/releng/lint/compiler.prefs</arg>
                <arg>-annotationpath</arg>
                <arg>${root}/releng/lint/annotations</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <outputDirectory>${project.build.directory}/libraries</outputDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The script takes these from the built product instead, and needs no tests. -->
    <profile>
      <id>checks</id>
      <activation>
        <property><name>!quick</name></property>
      </activation>
      <dependencies>
        <dependency><groupId>org.stowbench</groupId><artifactId>org.stowbench.core</artifactId><version>${project.version}</version></dependency>
        <dependency><groupId>org.stowbench</groupId><artifactId>org.stowbench.formats</artifactId><version>${project.version}</version></dependency>
        <dependency><groupId>org.stowbench</groupId><artifactId>org.stowbench.generators</artifactId><version>${project.version}</version></dependency>
        <dependency><groupId>org.stowbench</groupId><artifactId>org.stowbench.rules</artifactId><version>${project.version}</version></dependency>
        <dependency><groupId>org.stowbench</groupId><artifactId>org.stowbench.solver.auto</artifactId><version>${project.version}</version></dependency>
        <dependency><groupId>org.stowbench</groupId><artifactId>org.stowbench.study</artifactId><version>${project.version}</version></dependency>
        <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId><version>2.22.4</version></dependency>
        <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>
        <dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId><version>1.14.1</version></dependency>
        <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.27.7</version><scope>test</scope></dependency>
        <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.5</version><scope>test</scope></dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
