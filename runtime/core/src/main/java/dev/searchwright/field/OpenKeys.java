package dev.searchwright.field;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.query.Field;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makes the descriptor of each key of an open object. */
final class OpenKeys<F extends Field<?, ?>> {
  private final FieldModel<?> object;
  private final Declaration member;
  private final Function<Declaration, F> descriptor;

  OpenKeys(FieldModel<?> object, Declaration member, Function<Declaration, F> descriptor) {
    this.object = object;
    this.member = member;
    this.descriptor = descriptor;
    Field<?, ?> pattern = descriptor.apply(member.under(object, "*"));
    object.open(FieldModel.of(pattern));
  }

  F key(String key) {
    String what = (object.path().isEmpty() ? "The key" : object.path() + ": the key");
    for (String step : Checks.present(key, what).split("\\.", -1)) {
      Checks.that(!step.isBlank(), what, "must not be blank, nor blank before or after a dot");
    }
    Checks.that(
        !key.contains("*") && !key.contains("^"),
        what,
        "must not have * or ^, which queries read as a pattern and a boost");
    Checks.that(
        Stream.concat(object.children().stream(), object.aliases().stream())
            .noneMatch(declared -> (key + ".").startsWith(declared.name() + ".")),
        what,
        "\"" + key + "\" belongs to a property of the class. Use that property's descriptor");
    return descriptor.apply(member.under(object, key));
  }
}
