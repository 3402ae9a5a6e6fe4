package dev.searchwright.internal.tree;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One key of the order of hits. Cursors hash its JSON, so that may change only with a migration.
 */
public final class SortNode extends Node {
  /** What hits are ordered by. */
  public enum By {
    FIELD,
    SCORE,
    DISTANCE,
    SCRIPT,
    /** A document's place in its shard, which breaks the ties of a stream. */
    POSITION,
    /** A user's own JSON. */
    RAW
  }

  private final By by;
  private final @Nullable FieldModel<?> field;
  private final String name;
  private final Options options;

  /** Whether it is written as its name, or with its direction alone, as tie-breakers are. */
  private final boolean brief;

  private SortNode(
      By by, @Nullable FieldModel<?> field, String name, Options options, boolean brief) {
    super(
        SectionType.SORT.bit()
            | options.types
            | ComputedNode.bitOf(field)
            | Trait.COMPUTED_KEY.bitIf(options.has("nested") || options.has("mode"))
            | Trait.DATE_KEY.bitIf(field != null && field.isDate()));
    this.by = by;
    this.field = field;
    this.name = name;
    this.options = options;
    this.brief = brief;
  }

  /** As in {@code {"name": options}}. */
  public static SortNode of(By by, @Nullable FieldModel<?> field, String name, Options options) {
    return new SortNode(by, field, name, options, false);
  }

  /** A key that is written as its name alone, such as {@code "_score"}. */
  public static SortNode named(By by, String name) {
    return new SortNode(by, null, name, Options.NONE, true);
  }

  /** A user's key: a name, or an object whose one member is a direction or options. */
  public static SortNode raw(String checkedJson) {
    Map<String, String> key =
        checkedJson.startsWith("{")
            ? JsonObjects.of(checkedJson)
            : checkedJson.startsWith("\"") ? Map.of(Json.unquoted(checkedJson), "{}") : Map.of();
    Checks.that(
        key.size() == 1,
        "A raw sort key",
        "must be one key, as in {\"price\":{\"order\":\"desc\"}}, but is " + checkedJson);
    String name = key.keySet().iterator().next();
    String body = key.values().iterator().next();
    Options options =
        body.startsWith("{")
            ? Options.of(JsonObjects.of(Json.read(body), in -> Fragment.raw(in.rawValue())))
            : Options.NONE.with("order", Fragment.raw(body));
    return of(name.equals("_score") ? By.SCORE : By.RAW, null, name, options);
  }

  /** As in {@code {"path": "asc"}}. */
  public static SortNode ascending(FieldModel<?> field) {
    return new SortNode(By.FIELD, field, field.path(), Options.NONE.with("order", "asc"), true);
  }

  @Override
  public SectionType type() {
    return SectionType.SORT;
  }

  public By by() {
    return by;
  }

  /** The field whose values or distance it orders by. */
  public @Nullable FieldModel<?> field() {
    return field;
  }

  /** A field's path, or a word such as {@code _score}. */
  public String name() {
    return name;
  }

  /** Its members. A key from a nested path has {@code nested}, whose {@code filter} is a query. */
  public Options options() {
    return options;
  }

  public boolean isDescending() {
    String order = options.text("order");
    return order == null ? by == By.SCORE : order.equals("desc");
  }

  /** The same with these options in place of its own. */
  public SortNode with(Options changed) {
    return of(by, field, name, changed);
  }

  /** The same key seen from outside a nested path, for the elements that meet a condition. */
  public SortNode through(String path, QueryNode condition) {
    Fragment inner = options.get("nested");
    Options outer = Options.NONE.with("path", path);
    Options filtered = condition.isAbsent() ? outer : outer.with("filter", condition);
    return with(options.with("nested", inner == null ? filtered : filtered.with("nested", inner)));
  }

  @Override
  public SortNode map(UnaryOperator<Fragment> change) {
    return brief ? this : with(options.map(change));
  }

  @Override
  public void write(JsonOut out) {
    Fragment order = brief ? options.get("order") : options;
    if (order == null) {
      out.value(name);
    } else {
      out.begin().put(name, order).end();
    }
  }
}
