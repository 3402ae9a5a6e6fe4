package dev.searchwright.search;

import dev.searchwright.Dialect;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.dialect.MappingWriter;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.schema.HasModel;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.internal.search.SearchSpec;

/**
 * The documents of one class in one index, alias or pattern. A generated constant such as {@code
 * PRODUCT} is one.
 *
 * <pre>{@code
 * Index<Product> archive = PRODUCT.index("products-2025");
 * long cheap = client.count(archive.search().where(PRODUCT.price.lt(900)));
 * }</pre>
 *
 * @param <D> the document class
 */
public interface Index<D> extends HasModel<D> {
  /** The index, alias or pattern that requests go to. */
  default String indexName() {
    return Target.of(this).indexName();
  }

  /** The same document class in another index, alias or pattern. */
  default Index<D> index(String name) {
    Target<D> target = Target.of(this);
    return new OtherIndex<>(
        new Target<>(target.root(), Checks.notBlank(name, "An index name"), target.settings()));
  }

  /** A search for all documents, to be narrowed with {@code where}. */
  default Search<D> search() {
    return new Search<>(SearchSpec.all(Target.of(this)));
  }

  /** The body that creates the index: its settings and mappings. */
  default String mappingJson(Dialect dialect) {
    return Json.text(MappingWriter.index(Target.of(this)), Checks.present(dialect, "The dialect"));
  }
}
