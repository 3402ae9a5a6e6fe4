package dev.searchwright.internal.schema;

import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.IsoInstants;
import dev.searchwright.internal.base.Memo;
import dev.searchwright.internal.codec.Codecs;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One node of a document's tree of fields; the root has the empty path. Children are added while
 * the generated class is initialised, and the tree never changes after that.
 */
public final class FieldModel<V> {
  private static final String ID = "_id";
  private final @Nullable FieldModel<?> parent;
  private final String name;
  private final String path;
  private String safeName;
  private final MappingType type;
  private final Options parameters;
  private final Storage<V> storage;
  private Options reference;

  private final int ignoreAbove;
  private final Memo memo = new Memo();
  private final List<FieldModel<?>> children = new ArrayList<>();
  private final List<FieldModel<?>> aliases = new ArrayList<>();
  private @Nullable FieldModel<?> id;
  private boolean holdsVectors;
  private @Nullable FieldModel<?> openMember;
  private @Nullable String aliasTarget;
  private boolean isNumberedEnum;
  private @Nullable Fragment definition;
  private @Nullable Relation relation;
  private @Nullable SpringEntity entity;

  private FieldModel(
      @Nullable FieldModel<?> parent,
      String name,
      MappingType type,
      Options parameters,
      Storage<V> storage) {
    this(
        parent,
        name,
        parent == null || parent.path.isEmpty() ? name : parent.path + "." + name,
        type,
        parameters,
        storage);
  }

  private FieldModel(
      @Nullable FieldModel<?> parent,
      String name,
      String path,
      MappingType type,
      Options parameters,
      Storage<V> storage) {
    this.parent = parent;
    this.entity = parent == null ? null : parent.entity;
    this.name = name;
    this.path = path;
    this.safeName = safe(path);
    this.type = type;
    this.parameters = parameters;
    this.storage = storage;

    Options field = Options.NONE.with("field", path);
    this.reference = type.isDate() ? field.with("format", IsoInstants.FORMAT) : field;
    String limit = parameters.text("ignore_above");
    this.ignoreAbove = limit == null ? Integer.MAX_VALUE : Integer.parseInt(limit);
  }

  /** The model of a descriptor. */
  @SuppressWarnings("unchecked") // Descriptors give both types the same argument.
  public static <V> FieldModel<V> of(HasModel<V> descriptor) {
    if (Checks.present(descriptor, "A field") instanceof DescriptorBase<?> described) {
      return (FieldModel<V>) described.model();
    }
    throw new IllegalArgumentException(
        descriptor.getClass().getName() + " is not a generated descriptor");
  }

  public static <D> FieldModel<D> root(Class<D> type, Options parameters) {
    FieldModel<D> root =
        new FieldModel<>(
            null,
            "",
            MappingType.OBJECT,
            parameters.without(SpringEntity.PARAMETER),
            new Storage<>(type, null, List.of(), false));
    String entity = parameters.text(SpringEntity.PARAMETER);
    root.entity = entity == null ? null : SpringEntity.of(entity);
    return root;
  }

  /** Adds a property, or a sub-field of a value. */
  public <C> FieldModel<C> add(
      String childName,
      MappingType childType,
      Options childParameters,
      Storage<C> childStorage,
      boolean isId) {
    FieldModel<C> child =
        new FieldModel<>(this, childName, childType, childParameters, childStorage);
    children.add(child);
    for (FieldModel<?> holder = child;
        (childType == MappingType.DENSE_VECTOR || childType == MappingType.SPARSE_VECTOR)
            && holder != null;
        holder = holder.parent) {
      holder.holdsVectors = true;
    }
    if (isId) {
      id = child;
    }
    return child;
  }

  /** Adds the document's id, where it lives in {@code _id} alone. It is not one of the children. */
  public <C> FieldModel<C> addIdOnly(String property, Storage<C> idStorage) {
    FieldModel<C> added =
        new FieldModel<>(this, property, ID, MappingType.KEYWORD, Options.NONE, idStorage);
    id = added;
    return added;
  }

  /** Makes a {@link #detached} field an alias in this object, of the field at a path. */
  public void addAlias(FieldModel<?> alias, String target) {
    alias.aliasTarget = target;
    aliases.add(alias);
  }

  /** Makes a {@link #detached} field the pattern of the members that this object does not list. */
  public void open(FieldModel<?> member) {
    openMember = member;
  }

  /** Makes this root's class a parent or a child. */
  public void join(Relation place) {
    relation = place;
  }

  /** Null unless this is the root of a class that is a parent or a child. */
  public @Nullable Relation relation() {
    return relation;
  }

  /** Notes that the values are an enum's numbers; see {@link NumberedEnum}. */
  public void markNumberedEnum() {
    isNumberedEnum = true;
  }

  boolean isNumberedEnum() {
    return isNumberedEnum;
  }

  /** The class that this field's stored queries are on; null for any other field. */
  public @Nullable Target<?> percolated() {
    return storage.codec() instanceof PercolatorMapping.QueryCodec queries
        ? queries.target()
        : null;
  }

  /** A root with the same members and other parameters, to which more members can be added. */
  FieldModel<V> extended(Options changed) {
    FieldModel<V> copy = new FieldModel<>(null, name, type, changed, storage);
    copy.children.addAll(children);
    copy.aliases.addAll(aliases);
    copy.id = id;
    copy.holdsVectors = holdsVectors;
    copy.openMember = openMember;
    return copy;
  }

  /** A field below this one that is not one of its children. */
  public <C> FieldModel<C> detached(
      String childName, MappingType childType, Options childParameters, Storage<C> childStorage) {
    return new FieldModel<>(this, childName, childType, childParameters, childStorage);
  }

  /** A {@link #detached} field that is mapped like one of another class. */
  FieldModel<?> detachedCopy(FieldModel<?> field) {
    return detached(field.name, field.type, field.parameters, field.storage);
  }

  /**
   * A field of this document that a script works out.
   *
   * @param mention is written as the path, and brings the script into a request
   */
  public <C> FieldModel<C> computed(
      String childName, MappingType childType, Storage<C> childStorage, Fragment mention) {
    FieldModel<C> field =
        new FieldModel<>(
            this, childName, Json.plain(mention), childType, Options.NONE, childStorage);
    field.safeName = childName;
    field.reference = field.reference.with("field", mention);
    field.definition = mention;
    return field;
  }

  /** The node with the script of a computed field; null for any other. */
  public @Nullable Fragment definition() {
    return definition;
  }

  /** The path as a value in a request. That of a computed field brings its definition along. */
  public Fragment mention() {
    return definition == null ? Fragment.of(path) : definition;
  }

  /** A string below this field that the mapping does not list, such as a key of a map. */
  public FieldModel<String> implicit(String childName, MappingType childType) {
    return new FieldModel<>(
        this,
        childName,
        childType,
        Options.NONE,
        new Storage<>(String.class, Codecs.STRING, List.of(), false));
  }

  /** The value as a query sends it. A value that this field cannot have is refused by name. */
  public Fragment operand(V value) {
    return value instanceof String text && storage.codec() == Codecs.STRING
        ? Fragment.of(text)
        : encode(value, codec()::operand);
  }

  /** Applies a conversion to a user's value, and puts this field's name on any refusal. */
  public <T, R> R encode(T value, Function<T, R> conversion) {
    if (value == null) {
      throw new NullPointerException(
          path
              + ": the value is null. Use missing() to find documents without one, or Queries.ifPresent for an optional condition");
    }
    try {
      return conversion.apply(value);
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new IllegalArgumentException(path + ": " + e.getMessage(), e);
    }
  }

  /** As {@link #operand}, for a value that must be found whole in the index. */
  public Fragment term(V value) {
    Fragment operand = operand(value);
    if (ignoreAbove != Integer.MAX_VALUE && codec().text(value).length() > ignoreAbove) {
      throw new IllegalArgumentException(
          path
              + " does not index values longer than "
              + ignoreAbove
              + " characters (ignore_above), so this one can never match");
    }
    return operand;
  }

  /** Reads a bucket key, or any other value that the engine takes from its index. */
  public V readKey(JsonIn in) {
    try {
      return codec().readKey(in);
    } catch (RuntimeException e) {
      throw unreadable(e);
    }
  }

  /** Reads one value of a stored document. */
  public V read(JsonIn in) {
    FieldCodec<V> codec = storage.codec();
    try {
      return codec == null ? in.sources().read(in, path, storage.type()) : codec.read(in);
    } catch (RuntimeException e) {
      throw unreadable(e);
    }
  }

  private SearchException unreadable(RuntimeException cause) {
    return new SearchException("Cannot read " + path + ": " + cause.getMessage(), cause);
  }

  public FieldCodec<V> codec() {
    return Objects.requireNonNull(storage.codec(), path);
  }

  /** The field that has the property's own type: for an auto-mapped enum, its keyword. */
  public FieldModel<?> typed() {
    if (type == MappingType.TEXT) {
      for (FieldModel<?> child : children) {
        if (child.type == MappingType.KEYWORD && child.storage.type() != storage.type()) {
          return child;
        }
      }
    }
    return this;
  }

  /** Whether operands need {@link IsoInstants#FORMAT} beside them. */
  public boolean isDate() {
    return type.isDate();
  }

  /** Whether a document of its scope can have several values: it is a list, or lies in one. */
  public boolean isList() {
    if (aliasTarget != null) {
      return FieldRules.stored(this).isList();
    }
    return storage.isList() || (parent != null && !parent.isNested() && parent.isList());
  }

  /**
   * Whether it is a vector, or has one at any depth. Every search asks, so it is known beforehand.
   */
  public boolean holdsVectors() {
    return holdsVectors;
  }

  public boolean isNested() {
    return type == MappingType.NESTED;
  }

  /** Whether the children are properties rather than sub-fields. */
  public boolean isObject() {
    return isNested() || type == MappingType.OBJECT;
  }

  /** The nested path that this field lies in, or the root. */
  public FieldModel<?> scope() {
    if (parent == null) {
      return this;
    }
    return parent.isNested() ? parent : parent.scope();
  }

  public FieldModel<?> root() {
    return parent == null ? this : parent.root();
  }

  /** What is known of the document if it is a Spring Data entity; null for any other. */
  public @Nullable SpringEntity entity() {
    return entity;
  }

  public @Nullable FieldModel<?> parent() {
    return parent;
  }

  /** The JSON name in the parent. */
  public String name() {
    return name;
  }

  public String path() {
    return path;
  }

  /** The path with only ASCII letters, digits and underscores, for derived names. */
  public String safeName() {
    return safeName;
  }

  /** The name of an aggregation or suggester of a type on this field, such as {@code avg_price}. */
  public String derivedName(String operation) {
    return operation + "_" + safeName;
  }

  /** The values that are the same for each request on this field, such as its average. */
  public Memo memo() {
    return memo;
  }

  /** The members by which an aggregation names this field, and the format of its dates. */
  public Options reference() {
    return reference;
  }

  public MappingType type() {
    return type;
  }

  /** The mapping's members other than the type and the children. */
  public Options parameters() {
    return parameters;
  }

  public Storage<V> storage() {
    return storage;
  }

  public List<FieldModel<?>> children() {
    return Collections.unmodifiableList(children);
  }

  /** The aliases in this object. Each has its target's type, parameters and storage. */
  public List<FieldModel<?>> aliases() {
    return Collections.unmodifiableList(aliases);
  }

  /** The path that this field stands for, if it is an alias. */
  public @Nullable String aliasTarget() {
    return aliasTarget;
  }

  /**
   * What each unlisted member of this object is like, under the name {@code *}: for an open map,
   * and for a class with a {@code @JsonAnyGetter}. Null for any other field.
   */
  public @Nullable FieldModel<?> openMember() {
    return openMember;
  }

  /** Whether this is an id that lives in {@code _id} alone. Its name is still its property's. */
  public boolean isIdOnly() {
    return path.equals(ID);
  }

  /** The field that holds the document's id, on a root that has one. */
  public @Nullable FieldModel<?> id() {
    return id;
  }

  private static String safe(String path) {
    char[] letters = path.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = letters[i] < 128 && Character.isLetterOrDigit(letters[i]) ? letters[i] : '_';
    }
    return new String(letters);
  }
}
