<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.searchwright</groupId>
    <artifactId>searchwright-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>searchwright-integration-tests</artifactId>
  <name>Searchwright integration tests</name>
  <description>Tests on real engines and in real Maven builds.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <elasticsearch.version>8.19.21</elasticsearch.version>
    <opensearch3.version>3.6.0</opensearch3.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.searchwright</groupId>
      <artifactId>searchwright-runtime</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.searchwright</groupId>
      <artifactId>searchwright-processor</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.searchwright</groupId>
      <artifactId>searchwright-maven-plugin</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.searchwright</groupId>
      <artifactId>searchwright-test-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.searchwright</groupId>
      <artifactId>searchwright-sample-app</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.searchwright</groupId>
              <artifactId>searchwright-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <build.root>${project.basedir}/..</build.root>
            <build.version>${project.version}</build.version>
            <build.mavenHome>${maven.home}</build.mavenHome>
            <build.localRepository>${settings.localRepository}</build.localRepository>
            <build.userSettings>${session.request.userSettingsFile.absolutePath}</build.userSettings>
            <build.dependencyPluginVersion>${dependency-plugin.version}</build.dependencyPluginVersion>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Also runs the engine tests on Elasticsearch and OpenSearch 3, each in a process of its own. -->
    <profile>
      <id>engines</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>fetch-engines</id>
                <phase>process-test-resources</phase>
                <goals>
                  <goal>copy</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/engines</outputDirectory>
                  <artifactItems>
                    <artifactItem>
                      <groupId>org.elasticsearch.distribution.integ-test-zip</groupId>
                      <artifactId>elasticsearch</artifactId>
                      <version>${elasticsearch.version}</version>
                      <type>zip</type>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.opensearch.distribution.integ-test-zip</groupId>
                      <artifactId>opensearch</artifactId>
                      <version>${opensearch3.version}</version>
                      <type>zip</type>
                    </artifactItem>
                  </artifactItems>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <systemPropertyVariables>
                <engines.all>true</engines.all>
                <engines.elasticsearch.zip>${project.build.directory}/engines/elasticsearch-${elasticsearch.version}.zip</engines.elasticsearch.zip>
                <engines.opensearch.zip>${project.build.directory}/engines/opensearch-${opensearch3.version}.zip</engines.opensearch.zip>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
