package dev.searchwright.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;

/** The forms of Java's declarations. Each ends its last line. */
final class Members {
  private static final ClassName SAFE_VARARGS = ClassName.get(SafeVarargs.class);

  private Members() {}

  /** A comment of one line, to which a declaration is added. */
  static Code javadoc(String format, Object... arguments) {
    return Code.of("/** ").add(format, arguments).add(" */\n");
  }

  /** A comment with a line for each tag. */
  static Code javadocWithTags(String text, List<Code> tags) {
    return tags.isEmpty()
        ? javadoc("$L", text)
        : Code.of("/**\n * $L\n *\n * $L\n */\n", text, Code.join(tags, "\n * "));
  }

  /** The annotation of a method that hands on its generic varargs. */
  static Code safeVarargs() {
    return Code.of("@$T\n", SAFE_VARARGS);
  }

  /** A class, after its Javadoc and all else up to the brace. */
  static Code type(Code head, List<Code> members) {
    return Code.of("$L {\n$>$L$<}\n", head, Code.join(members, "\n"));
  }

  /** A field whose value starts on a line of its own. */
  static Code field(Code head, Code value) {
    return Code.of("$L =$>$>\n$L;$<$<\n", head, value);
  }

  /** A method or constructor, after its Javadoc and all else up to the parameters. */
  static Code method(Code head, List<Code> parameters, Code... statements) {
    Code method =
        parameters.isEmpty()
            ? Code.of("$L() {", head)
            : Code.of("$L($Z$L) {", head, Code.join(parameters, ",$W"));
    for (Code statement : statements) {
      method.add("$>\n$L;$<", statement);
    }
    return method.add(statements.length == 0 ? "}\n" : "\n}\n");
  }

  static Code privateConstructor(ClassName type, List<Code> parameters, Code... statements) {
    return method(Code.of("private $L", type.simpleName()), parameters, statements);
  }

  /** The declaration of type variables, with their bounds; nothing if there are none. */
  static Code typeParameters(List<TypeVariableName> variables) {
    return variables.isEmpty()
        ? new Code()
        : Code.of(
            "<$L>",
            Code.join(
                variables,
                ", ",
                one ->
                    one.bounds().isEmpty()
                        ? Code.of("$T", one)
                        : Code.of(
                            "$T extends $L",
                            one,
                            Code.join(one.bounds(), " & ", bound -> Code.of("$T", bound)))));
  }

  static Code parameter(TypeName type, String name) {
    return Code.of("$T $L", type, name);
  }

  /** A parameter that is varargs if it is an array. */
  static Code parameterOrVarargs(TypeName type, String name) {
    return type instanceof ArrayTypeName array
        ? Code.of("$T... $L", array.componentType(), name)
        : parameter(type, name);
  }
}
