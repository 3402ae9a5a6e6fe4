package dev.searchwright.processor.read.jackson;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.Reading;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Checks the class that a {@code @Codec} names. */
final class CodecReader {
  private CodecReader() {}

  /** The type that the codec stores values as; text if the codec is reported as bad. */
  static Builtin storedType(Reading reading, Annotated codec, TypeMirror valueType) {
    JavaTypes types = reading.types();
    DeclaredType codecType = codec.type("value");
    Optional<DeclaredType> contract = types.asSuper(codecType, "dev.searchwright.value.ValueCodec");
    Optional<Builtin> stored =
        contract
            .flatMap(type -> Builtin.of(types.argument(type, 1)))
            .filter(Builtin::canStoreOthers);
    String complaint = null;
    if (Builtin.of(valueType).isPresent() || valueType.getKind() != TypeKind.DECLARED) {
      complaint = "that type has a fixed form. Wrap the value in a type of your own";
    } else if (contract.isEmpty()
        || !JavaTypes.name(types.argument(contract.get(), 0)).equals(JavaTypes.name(valueType))) {
      complaint = "it must implement ValueCodec<" + JavaTypes.name(valueType) + ", ...>";
    } else if (stored.isEmpty()) {
      complaint = "it must store values as a String, UUID, number or date";
    } else if (!canBeCreated(reading, JavaTypes.element(codecType))) {
      complaint =
          "it must be a concrete, static class with a visible constructor that takes and throws nothing";
    }
    if (complaint != null) {
      reading.report(
          Problem.BAD_CODEC,
          codec.site("value"),
          JavaTypes.name(codecType),
          codec.site(),
          complaint);
    }
    return stored.orElse(Builtin.STRING);
  }

  private static boolean canBeCreated(Reading reading, TypeElement codec) {
    boolean isInner =
        codec.getNestingKind().isNested() && !codec.getModifiers().contains(Modifier.STATIC);
    return !isInner
        && !codec.getModifiers().contains(Modifier.ABSTRACT)
        && codec.getTypeParameters().isEmpty()
        && ElementFilter.constructorsIn(codec.getEnclosedElements()).stream()
            .anyMatch(
                constructor ->
                    constructor.getParameters().isEmpty()
                        && constructor.getThrownTypes().isEmpty()
                        && reading.types().isVisible(constructor, reading.packageName()));
  }
}
