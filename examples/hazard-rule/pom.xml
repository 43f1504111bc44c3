<?xml version="1.0" encoding="UTF-8"?>
<!-- Build with: mvn package -Dstowbench.sdk=/absolute/path/to/stowbench/sdk -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>hazard-rule</artifactId>
  <version>1.0.0</version>
  <name>Hazardous goods</name>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <!-- The API. The other three serve the test alone. -->
    <dependency>
      <groupId>org.stowbench</groupId>
      <artifactId>org.stowbench.core</artifactId>
      <version>1.0.0</version>
      <scope>system</scope>
      <systemPath>${stowbench.sdk}/org.stowbench.core.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.stowbench</groupId>
      <artifactId>org.stowbench.rules</artifactId>
      <version>1.0.0</version>
      <scope>system</scope>
      <systemPath>${stowbench.sdk}/org.stowbench.rules.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.stowbench</groupId>
      <artifactId>org.stowbench.testkit</artifactId>
      <version>1.0.0</version>
      <scope>system</scope>
      <systemPath>${stowbench.sdk}/org.stowbench.testkit.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.13.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive>
            <manifestEntries>
              <Bundle-ManifestVersion>2</Bundle-ManifestVersion>
              <Bundle-SymbolicName>com.example.hazard;singleton:=true</Bundle-SymbolicName>
              <Bundle-Name>${project.name}</Bundle-Name>
              <Bundle-Version>${project.version}</Bundle-Version>
              <Require-Bundle>org.stowbench.core;bundle-version="[1.0.0,2.0.0)"</Require-Bundle>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
