<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.chromant</groupId>
    <artifactId>chromant</artifactId>
    <version>1.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>chromant-lab</artifactId>
  <name>Chromant lab</name>
  <description>Tables, figures, drawings, experiments and notebook display</description>

  <properties>
    <module.name>org.chromant.lab</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.chromant</groupId>
      <artifactId>chromant-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tech.tablesaw</groupId>
      <artifactId>tablesaw-core</artifactId>
      <version>0.44.4</version>
    </dependency>
    <dependency>
      <groupId>tech.tablesaw</groupId>
      <artifactId>tablesaw-jsplot</artifactId>
      <version>0.44.4</version>
    </dependency>
    <!-- The version that Tablesaw asks for has CVE-2025-1686. Named here so that our users get this one too. -->
    <dependency>
      <groupId>io.pebbletemplates</groupId>
      <artifactId>pebble</artifactId>
      <version>4.1.2</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-stat</artifactId>
      <version>4.0.2</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <!-- Reads the bytecode by which the stored runs of a user's rule are known. -->
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
    <!-- Figures for print: JSVG paints an SVG, and the other two turn that into a PDF. -->
    <dependency>
      <groupId>com.github.weisj</groupId>
      <artifactId>jsvg</artifactId>
      <version>2.2.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.8</version>
    </dependency>
    <dependency>
      <groupId>de.rototor.pdfbox</groupId>
      <artifactId>graphics2d</artifactId>
      <version>3.0.5</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- Table I, our run of it and the study go in the jar, so that they load from any folder. -->
      <resource>
        <directory>../../data</directory>
        <targetPath>org/chromant/lab/experiment</targetPath>
        <includes>
          <include>table-i.csv</include>
          <include>results/**/*.csv</include>
          <include>results/**/*.csv.gz</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
