<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.haversack</groupId>
    <artifactId>haversack-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>haversack-engine</artifactId>
  <name>Haversack engine</name>

  <dependencies>
    <dependency>
      <groupId>dev.haversack</groupId>
      <artifactId>haversack-native-bindings</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.agrona</groupId>
      <artifactId>agrona</artifactId>
      <version>2.6.0</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>kernels-at-128-bits</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/KernelsTest.java</include>
              </includes>
              <argLine>${test.jvm.args} -XX:MaxVectorSize=16</argLine>
              <reportNameSuffix>128</reportNameSuffix>
            </configuration>
          </execution>
          <execution>
            <id>kernels-at-256-bits</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/KernelsTest.java</include>
              </includes>
              <argLine>${test.jvm.args} -XX:MaxVectorSize=32</argLine>
              <reportNameSuffix>256</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
