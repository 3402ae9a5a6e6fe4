package dev.searchwright.maven;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the scaffold on JSON that a test spells, with single quotes. */
final class Scaffolds {
  private Scaffolds() {}

  static JsonNode json(String text) {
    try {
      return Trees.JSON.reader().with(JsonReadFeature.ALLOW_SINGLE_QUOTES).readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Request request(String className, String fields, String lists) {
    return new Request(
        className, new PathPatterns("fields", fields), new PathPatterns("lists", lists), 10_000);
  }

  static Request request() {
    return request("app.Item", "", "");
  }

  static Scaffold of(String file) {
    return of(file, request());
  }

  static Scaffold of(String file, Request request) {
    return of(json(file).toString().getBytes(StandardCharsets.UTF_8), request);
  }

  static Scaffold of(byte[] bytes, Request request) {
    try {
      Path file = Files.createTempFile("mapping", ".json");
      try {
        return Scaffold.ofFile(Files.write(file, bytes), "items", request);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Of a strict mapping with these properties. */
  static Scaffold ofFields(String properties) {
    return of(strict(properties));
  }

  static String strict(String properties) {
    return "{'dynamic': 'strict', 'properties': {" + properties + "}}";
  }
}
