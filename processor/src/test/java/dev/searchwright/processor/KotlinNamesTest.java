package dev.searchwright.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On classes shaped as kapt's stubs are. {@code ValueClassBuildsTest} runs kapt itself. */
class KotlinNamesTest {
  @Test
  void onlyAFlagThatEitherMapperCanReadIsWarnedOf(@TempDir Path folder) {
    String stub =
        """
        @kotlin.Metadata @Document(index = "a") class Doc {
          private boolean isLive; private boolean isNamed; private final boolean isFixed = true;
          public boolean isLive() { return isLive; }
          public void setLive(boolean value) { isLive = value; }
          @JsonProperty("isNamed") public boolean isNamed() { return isNamed; }
          public void setNamed(boolean value) { isNamed = value; }
          public boolean isFixed() { return isFixed; }
        }""";

    Compiled compiled =
        Compiler.JAVAC.compile(
            folder,
            Map.of(
                "app/Doc.java",
                Sources.file(stub),
                "kotlin/Metadata.java",
                "package kotlin; public @interface Metadata { String[] d2() default {}; }",
                "com/fasterxml/jackson/module/kotlin/KotlinModule.java",
                "package com.fasterxml.jackson.module.kotlin; public class KotlinModule {}"));

    assertThat(compiled.messages())
        .map(message -> message.text())
        .singleElement()
        .asString()
        .startsWith("[searchwright:kotlin-mappers-differ] isLive is described as \"live\"")
        .contains("@get:JsonProperty(\"isLive\")");
  }
}
