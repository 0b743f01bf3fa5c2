<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd"
         child.project.url.inherit.append.path="false">
  <modelVersion>4.0.0</modelVersion>

  <!-- The other modules inherit from this one, so that importing it pins no third party's version. -->
  <groupId>io.github.bladedyn</groupId>
  <artifactId>bladedyn-bom</artifactId>
  <version>1.1.0</version>
  <packaging>pom</packaging>

  <name>bladedyn-bom</name>
  <description>The versions of bladedyn's artifacts that belong together.</description>
  <url>https://github.com/bladedyn/bladedyn</url>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>

  <developers>
    <developer>
      <id>bladedyn</id>
      <name>The bladedyn project</name>
      <url>https://github.com/bladedyn</url>
    </developer>
  </developers>

  <scm child.scm.connection.inherit.append.path="false"
       child.scm.developerConnection.inherit.append.path="false"
       child.scm.url.inherit.append.path="false">
    <connection>scm:git:https://github.com/bladedyn/bladedyn.git</connection>
    <developerConnection>scm:git:ssh://git@github.com/bladedyn/bladedyn.git</developerConnection>
    <url>https://github.com/bladedyn/bladedyn</url>
  </scm>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-12-24T00:00:00Z</project.build.outputTimestamp>
    <!-- When the sources and Javadoc are packed. -->
    <attach.phase>install</attach.phase>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.github.bladedyn</groupId>
        <artifactId>bladedyn-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.bladedyn</groupId>
        <artifactId>bladedyn-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.bladedyn</groupId>
        <artifactId>bladedyn-aero</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.bladedyn</groupId>
        <artifactId>bladedyn-io</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.bladedyn</groupId>
        <artifactId>bladedyn-discon</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.bladedyn</groupId>
        <artifactId>bladedyn-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <!-- Named here so that `mvn spotless:apply` finds it in the first module. -->
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <!-- Signs every artifact; `deploy` then stages them on Maven Central, for a maintainer to publish. -->
      <id>release</id>
      <properties>
        <attach.phase>package</attach.phase>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-gpg-plugin</artifactId>
            <version>3.2.8</version>
            <executions>
              <execution>
                <goals>
                  <goal>sign</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.sonatype.central</groupId>
            <artifactId>central-publishing-maven-plugin</artifactId>
            <version>0.9.0</version>
            <extensions>true</extensions>
            <configuration>
              <publishingServerId>central</publishingServerId>
              <autoPublish>false</autoPublish>
              <excludeArtifacts>
                <artifact>benchmarks</artifact>
                <artifact>validation</artifact>
              </excludeArtifacts>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
