<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- A user's project: it shares no parent with Haversack, and sees only its installed artifacts. -->
  <groupId>example</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>25</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <haversack.version>1.1.0</haversack.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.haversack</groupId>
      <artifactId>haversack-engine</artifactId>
      <version>${haversack.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- -Dplatform=linux-x86-64 takes that platform's native library alone. -->
    <profile>
      <id>one-platform</id>
      <activation>
        <property>
          <name>platform</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.haversack</groupId>
          <artifactId>haversack-engine</artifactId>
          <version>${haversack.version}</version>
          <exclusions>
            <exclusion>
              <groupId>dev.haversack</groupId>
              <artifactId>haversack-native</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
        <dependency>
          <groupId>dev.haversack</groupId>
          <artifactId>haversack-native</artifactId>
          <version>${haversack.version}</version>
          <classifier>${platform}</classifier>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
