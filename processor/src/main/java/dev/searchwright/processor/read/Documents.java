package dev.searchwright.processor.read;

import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.read.join.JoinReader;
import dev.searchwright.processor.read.mapping.DocumentReader;
import dev.searchwright.processor.read.source.Option;
import dev.searchwright.processor.read.spring.SpringData;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads any document class: an entity by Spring's rules, and any other by Jackson's. */
public record Documents(ProcessingEnvironment environment, SpringData spring) {
  /** The model; null if a reported problem leaves none. */
  public @Nullable DocumentModel read(TypeElement type, Report report) {
    Option.SPRING_DATA.read(environment.getOptions(), report, type);
    if (spring.isEntity(type)) {
      return spring.readEntity(type, report);
    }
    DocumentModel model =
        new JoinReader(environment, report, type)
            .read(new DocumentReader(environment, report).read(type));
    if (model != null) {
      spring.checkDocument(type, model, report);
    }
    return model;
  }
}
