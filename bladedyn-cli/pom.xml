<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.bladedyn</groupId>
    <artifactId>bladedyn-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>bladedyn-cli</artifactId>
  <name>bladedyn-cli</name>
  <description>The bladedyn command line.</description>

  <properties>
    <module.name>io.github.bladedyn.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.bladedyn</groupId>
      <artifactId>bladedyn-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.bladedyn</groupId>
      <artifactId>bladedyn-aero</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.bladedyn</groupId>
      <artifactId>bladedyn-io</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.bladedyn</groupId>
      <artifactId>bladedyn-discon</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.github.bladedyn</groupId>
      <artifactId>bladedyn-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.bladedyn</groupId>
      <artifactId>validation</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/bladedyn.jar</outputFile>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>io.github.bladedyn.cli.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Archives the classes that a few commands load, from which the launcher starts sooner. It does
             without the archive, so a JDK that cannot make one fails nothing. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.3</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <workingDirectory>${project.build.directory}</workingDirectory>
          <outputFile>${project.build.directory}/archive.log</outputFile>
          <successCodes>0,1,134</successCodes>
        </configuration>
        <executions>
          <execution>
            <id>list-classes</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>-XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList=classes.txt -cp bladedyn.jar io.github.bladedyn.cli.StartupTraining ../../examples/bir-b2.yaml</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>archive-classes</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>-Xshare:dump -XX:SharedClassListFile=classes.txt -XX:SharedArchiveFile=bladedyn.jsa -cp "${project.build.directory}/bladedyn.jar"</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
