package dev.searchwright.internal.binding;

import dev.searchwright.internal.json.DialectSource;

/** What a client writes its requests for: an engine, and documents under the client's mapper. */
public interface BindingSource extends DialectSource {
  Bindings bindings();
}
