package dev.searchwright.processor.write;

import dev.searchwright.processor.model.DocumentModel;
import java.util.List;

/** Writes the files of a document. */
public final class DocumentWriter {
  private DocumentWriter() {}

  public static List<SourceFile> write(DocumentModel document) {
    Descriptors descriptors = new Descriptors(document);
    SourceFile fields = new FieldsWriter(descriptors).write();
    return document.hasBuilders()
        ? List.of(fields, new QueryWriter(descriptors).write(), new AggsWriter(descriptors).write())
        : List.of(fields);
  }
}
