/** The annotation processor. It has no API. */
@SuppressWarnings("requires-automatic") // The libraries have no module descriptor.
module dev.searchwright.processor {
  requires com.cronutils;
  requires com.fasterxml.jackson.core;
  requires com.palantir.javapoet;
  requires dev.searchwright.annotation;
  requires java.compiler;
  requires static com.google.auto.service;
  requires static org.jspecify;

  provides javax.annotation.processing.Processor with
      dev.searchwright.processor.SearchwrightProcessor;
}
