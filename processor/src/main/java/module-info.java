/** The annotation processor. It has no API. Its jar holds its own copies of the libraries. */
@SuppressWarnings("requires-automatic") // The libraries have no module descriptor.
module dev.searchwright.processor {
  requires dev.searchwright.annotation;
  requires java.compiler;
  requires static com.cronutils;
  requires static com.fasterxml.jackson.core;
  requires static com.google.auto.service;
  requires static com.palantir.javapoet;
  requires static org.jspecify;

  provides javax.annotation.processing.Processor with
      dev.searchwright.processor.SearchwrightProcessor;
}
