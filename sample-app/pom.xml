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

  <artifactId>searchwright-sample-app</artifactId>
  <name>Searchwright sample</name>
  <description>A small shop on an embedded OpenSearch.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <shop.main>dev.searchwright.sample.Shop</shop.main>
    <opensearch.version>2.19.6</opensearch.version>
    <shop.jvm.options/>
    <shop.options/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.searchwright</groupId>
      <artifactId>searchwright-runtime</artifactId>
    </dependency>
    <!-- Only makes this reactor build the processor first. Your own project does not need it. -->
    <dependency>
      <groupId>dev.searchwright</groupId>
      <artifactId>searchwright-processor</artifactId>
      <scope>provided</scope>
    </dependency>

    <!-- The embedded engine. -->
    <dependency>
      <groupId>org.opensearch</groupId>
      <artifactId>opensearch</artifactId>
      <version>${opensearch.version}</version>
    </dependency>
    <dependency>
      <groupId>org.opensearch.plugin</groupId>
      <artifactId>aggs-matrix-stats-client</artifactId>
      <version>${opensearch.version}</version>
    </dependency>
    <dependency>
      <groupId>org.opensearch.plugin</groupId>
      <artifactId>analysis-common</artifactId>
      <version>${opensearch.version}</version>
    </dependency>
    <dependency>
      <groupId>org.opensearch.plugin</groupId>
      <artifactId>geo</artifactId>
      <version>${opensearch.version}</version>
    </dependency>
    <dependency>
      <groupId>org.opensearch.plugin</groupId>
      <artifactId>lang-painless</artifactId>
      <version>${opensearch.version}</version>
    </dependency>
    <dependency>
      <groupId>org.opensearch.plugin</groupId>
      <artifactId>mapper-extras-client</artifactId>
      <version>${opensearch.version}</version>
    </dependency>
    <dependency>
      <groupId>org.opensearch.plugin</groupId>
      <artifactId>parent-join-client</artifactId>
      <version>${opensearch.version}</version>
    </dependency>
    <dependency>
      <groupId>org.opensearch.plugin</groupId>
      <artifactId>percolator-client</artifactId>
      <version>${opensearch.version}</version>
    </dependency>
    <dependency>
      <groupId>org.opensearch.plugin</groupId>
      <artifactId>reindex-client</artifactId>
      <version>${opensearch.version}</version>
    </dependency>
    <dependency>
      <groupId>org.opensearch.plugin</groupId>
      <artifactId>transport-netty4-client</artifactId>
      <version>${opensearch.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-core</artifactId>
      <version>2.25.4</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <version>1.15.0</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.locationtech.spatial4j</groupId>
      <artifactId>spatial4j</artifactId>
      <version>0.7</version>
      <scope>runtime</scope>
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
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>demo</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>run-shop</id>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <commandlineArgs>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${shop.jvm.options} ${shop.options} -classpath %classpath ${shop.main}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>shop-url</id>
      <activation>
        <property>
          <name>shop.url</name>
        </property>
      </activation>
      <properties>
        <shop.options>"-Dshop.url=${shop.url}"</shop.options>
      </properties>
    </profile>
    <profile>
      <id>shop-serve</id>
      <activation>
        <property>
          <name>shop.serve</name>
        </property>
      </activation>
      <properties>
        <shop.main>dev.searchwright.sample.engine.Serve</shop.main>
        <shop.options>"-Dshop.serve=${shop.serve}"</shop.options>
      </properties>
    </profile>
    <!-- Newer JDKs warn about the engine's use of native memory unless it is allowed. -->
    <profile>
      <id>native-memory</id>
      <activation>
        <jdk>[24,)</jdk>
      </activation>
      <properties>
        <shop.jvm.options>--enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow</shop.jvm.options>
      </properties>
    </profile>
  </profiles>
</project>
