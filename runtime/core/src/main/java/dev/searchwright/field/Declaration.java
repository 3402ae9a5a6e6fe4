package dev.searchwright.field;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.codec.DeclaredCodec;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.DynamicMapping;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.schema.Storage;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.internal.spring.EntityDates;
import dev.searchwright.internal.tree.ComputedNode;
import dev.searchwright.search.Index;
import dev.searchwright.value.RawJson;
import dev.searchwright.value.ValueCodec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What generated code says about one field. Nothing else needs it. */
public final class Declaration {
  private final FieldModel<?> parent;
  private final String name;
  private final MappingType mappingType;
  private final Class<?> valueType;
  private Options parameters = Options.NONE;
  private List<String> datePatterns = List.of();
  private @Nullable Class<?> storedType;
  private @Nullable ValueCodec<?, ?> conversion;
  private List<Storage.Member> members = List.of();
  private Role role = Role.PROPERTY;
  private String aliasTarget = "";
  private boolean isList;
  private boolean isNumbered;
  private @Nullable Target<?> percolated;
  private @Nullable ComputedNode definition;

  /** How a field belongs to its parent. */
  private enum Role {
    PROPERTY,
    ID,
    ID_ONLY,
    ALIAS,
    UNLISTED
  }

  Declaration(FieldModel<?> parent, String name, String mappingType, Class<?> valueType) {
    this.parent = parent;
    this.name = name;
    this.mappingType = MappingType.of(mappingType);
    this.valueType = valueType;
  }

  /** A field that the engine maps as it comes. */
  static Declaration detached(
      FieldModel<?> parent, String name, DynamicMapping.Mapped mapped, Class<?> valueType) {
    Declaration field = new Declaration(parent, name, mapped.type().toString(), valueType);
    field.parameters = mapped.parameters();
    field.role = Role.UNLISTED;
    return field;
  }

  /** A field of a document that a script works out. It may have any number of values. */
  static Declaration computed(
      FieldModel<?> root, String name, ComputedNode definition, Class<?> valueType) {
    Declaration field = new Declaration(root, name, definition.valueType().toString(), valueType);
    field.definition = definition;
    return field.list();
  }

  /** The member of an open object under one key, for which this is the pattern. */
  Declaration under(FieldModel<?> object, String key) {
    Declaration member = new Declaration(object, key, mappingType.toString(), valueType);
    member.parameters = parameters;
    member.datePatterns = datePatterns;
    member.storedType = storedType;
    member.conversion = conversion;
    member.members = members;
    member.isList = isList;
    member.isNumbered = isNumbered;
    member.role = Role.UNLISTED;
    return member;
  }

  /** Sets a mapping parameter to a string. */
  public Declaration with(String parameter, String value) {
    parameters = parameters.with(parameter, value);
    return this;
  }

  /** Sets a mapping parameter to a number, a boolean, an array or an object. */
  public Declaration withJson(String parameter, String json) {
    parameters = parameters.with(parameter, RawJson.of(json));
    return this;
  }

  /** The field holds the document's id. */
  public Declaration id() {
    role = Role.ID;
    return this;
  }

  /** The property is the document's id, and lives in {@code _id} alone. */
  public Declaration idOnly() {
    role = Role.ID_ONLY;
    return this;
  }

  /** The field is an alias of the one at this path, which it is declared like. */
  public Declaration aliasOf(String path) {
    role = Role.ALIAS;
    aliasTarget = path;
    return this;
  }

  /** The values are the constants of an enum, stored as numbers in a keyword. */
  public Declaration numbered() {
    isNumbered = true;
    return this;
  }

  /** The values are queries on the documents of this class. */
  public Declaration percolates(Index<?> documents) {
    percolated = Target.of(documents);
    return this;
  }

  /** The property is a collection or array of values. */
  public Declaration list() {
    isList = true;
    return this;
  }

  /** The date formats, with the engines' named ones spelt as patterns. */
  public Declaration dates(String... patterns) {
    datePatterns = List.of(patterns);
    return this;
  }

  /** Jackson writes each value, or each end of a range, as this built-in type. */
  public Declaration storedAs(Class<?> type) {
    storedType = type;
    return this;
  }

  /** The user's codec turns each value into this built-in type. */
  public Declaration storedAs(Class<?> type, ValueCodec<?, ?> codec) {
    conversion = codec;
    return storedAs(type);
  }

  /** The class that has the property, and the property's JSON name before any unwrapping. */
  public Declaration of(Class<?> owner, String ownName) {
    members = Lists.plus(members, new Storage.Member(owner, ownName, name));
    return this;
  }

  FieldModel<?> parent() {
    return parent;
  }

  @SuppressWarnings("unchecked") // Generated code gives the descriptor this value type.
  <V> FieldModel<V> register() {
    Storage<V> storage =
        new Storage<>((Class<V>) valueType, (FieldCodec<V>) codec(), members, isList);
    if (definition != null) {
      return parent.computed(name, mappingType, storage, definition);
    }
    FieldModel<V> field =
        switch (role) {
          case PROPERTY, ID -> parent.add(name, mappingType, parameters, storage, role == Role.ID);
          case ID_ONLY -> parent.addIdOnly(name, storage);
          case ALIAS, UNLISTED -> parent.detached(name, mappingType, parameters, storage);
        };
    if (role == Role.ALIAS) {
      parent.addAlias(field, aliasTarget);
    }

    if (isNumbered) {
      field.markNumberedEnum();
    }
    return field;
  }

  private @Nullable FieldCodec<?> codec() {
    if (percolated != null) {
      return PercolatorField.Percolation.codecOf(percolated);
    }
    if (mappingType == MappingType.OBJECT
        || mappingType == MappingType.NESTED
        || mappingType == MappingType.OTHER) {
      return null;
    }
    return new DeclaredCodec(
            indexed(), parameters, EntityDates.adjusted(parent, parameters, datePatterns))
        .of(valueType, storedType, conversion);
  }

  private DeclaredCodec.Indexed indexed() {
    if (mappingType == MappingType.IP || mappingType == MappingType.IP_RANGE) {
      return DeclaredCodec.Indexed.ADDRESS;
    }
    if (mappingType.isDate()) {
      return DeclaredCodec.Indexed.DATE;
    }
    return mappingType.isString() ? DeclaredCodec.Indexed.TEXT : DeclaredCodec.Indexed.AS_TYPED;
  }
}
