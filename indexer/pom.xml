<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>conslab</groupId>
    <artifactId>conslab-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>conslab-indexer</artifactId>
  <name>Conslab indexer</name>
  <description>Indexes the built-ins while the interpreter is compiled.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- The service file names a processor that does not exist until this module is built. -->
          <proc>none</proc>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
