package dev.searchwright.internal.dialect;

import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.tree.ComputedNode;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs a computed field's script where OpenSearch has no {@code emit}, as in a sort. The user's
 * statements become a function that fills a list. What follows it finds that list as {@code
 * values}, in rising order and in the field's type, which is how Elasticsearch gives them.
 */
final class ComputedScripts {
  /** The parameter that holds those of the added statements, out of the way of the user's. */
  static final String OWN = "searchwright";

  private static final Pattern FUNCTION_HEAD =
      Pattern.compile("\\s*[\\w.]+[\\s\\[\\]]+\\w+\\s*\\([^()]*\\)\\s*\\{");
  private static final Pattern EMIT = Pattern.compile("(?<![\\w.])emit(?=\\s*\\()");

  /** The order of UTF-8, in which the engines compare keywords. */
  private static final String BY_CODE_POINTS =
      "(a, b) -> { for (int i = 0; i < a.length() && i < b.length(); i++) {"
          + " int gap = a.codePointAt(i) - b.codePointAt(i); if (gap != 0) { return gap; } }"
          + " return a.length() - b.length(); }";

  private ComputedScripts() {}

  /** The members of a script that works out {@code values}, and then runs these statements. */
  static Options then(ComputedNode field, String statements, Options ownParameters) {
    String source = Objects.requireNonNull(field.script().text("source"));
    String code = onlyCode(source);
    int body = endOfFunctions(code);
    StringBuilder script =
        new StringBuilder(source.substring(0, body))
            .append("void searchwright_run(Map doc, Map params, List searchwright_values) { ");
    int copied = body;
    for (Matcher emit = EMIT.matcher(code).region(body, code.length()); emit.find(); ) {
      script.append(source, copied, emit.start()).append("searchwright_values.add");
      copied = emit.end();
    }
    String type =
        switch (field.valueType()) {
          case LONG, DATE -> "long";
          case DOUBLE, BOOLEAN -> field.valueType().toString();
          default -> "String";
        };
    script
        .append(source, copied, source.length())
        // The source may end in a comment.
        .append("\n} List emitted = new ArrayList(); searchwright_run(doc, params, emitted);")
        .append(" List values = new ArrayList(); for (def each : emitted) { if (each != null) { ")
        .append(type)
        .append(" typed = each; values.add(typed); } } values.sort(")
        .append(type.equals("String") ? BY_CODE_POINTS : "null")
        .append("); ")
        .append(statements);
    Options members = field.script().with("source", script.toString());
    return ownParameters.isEmpty()
        ? members
        : members.with("params", members.object("params").with(OWN, ownParameters));
  }

  /** Painless declares functions first, and none inside another. */
  private static int endOfFunctions(String code) {
    int at = 0;
    for (Matcher head = FUNCTION_HEAD.matcher(code); head.region(at, code.length()).lookingAt(); ) {
      at = head.end();
      for (int open = 1; open > 0 && at < code.length(); at++) {
        open += code.charAt(at) == '{' ? 1 : code.charAt(at) == '}' ? -1 : 0;
      }
    }
    return at;
  }

  /** The source with blanks for its comments, and quotes for its strings and patterns. */
  private static String onlyCode(String source) {
    StringBuilder code = new StringBuilder();
    char last = ';';
    while (code.length() < source.length()) {
      int at = code.length();
      char next = source.charAt(at);
      if (source.startsWith("//", at) || source.startsWith("/*", at)) {
        String close = source.startsWith("//", at) ? "\n" : "*/";
        int end = source.indexOf(close, at + 2);
        code.append(" ".repeat((end < 0 ? source.length() : end + close.length()) - at));
      } else if (next == '\'' || next == '"' || (next == '/' && !endsOperand(last))) {
        int end = at + 1;
        while (end < source.length() && source.charAt(end) != next) {
          end += source.charAt(end) == '\\' ? 2 : 1;
        }
        code.append("'".repeat(Math.min(end + 1, source.length()) - at));
        last = '\'';
      } else {
        code.append(next);
        last = Character.isWhitespace(next) ? last : next;
      }
    }
    return code.toString();
  }

  /** After an operand a slash divides. Anywhere else it starts a pattern. */
  private static boolean endsOperand(char last) {
    return Character.isLetterOrDigit(last) || "_)]'".indexOf(last) >= 0;
  }
}
