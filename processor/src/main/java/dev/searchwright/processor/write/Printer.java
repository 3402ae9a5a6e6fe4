package dev.searchwright.processor.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.palantir.javapoet.ClassName;
import java.util.function.Function;

/**
 * Lays code out in lines. It escapes all that is not ASCII, so that the file means the same in
 * every source encoding.
 */
final class Printer {
  private static final int WIDTH = 100;
  private static final String STEP = "  ";

  private final StringBuilder out = new StringBuilder();
  private int level;
  private int lineStart;

  /** The last place in this line where it may break, and the end of any space there; or -1. */
  private int breakStart = -1;

  private int breakEnd;

  void print(Code code, Function<ClassName, String> spelling) {
    for (Code.Part part : code.parts()) {
      if (part instanceof Code.Text text) {
        append(text.text());
      } else if (part instanceof Code.Reference reference) {
        append(spelling.apply(reference.type()));
      } else if (part instanceof Code.Variable variable) {
        append(variable.name());
      } else {
        mark((Code.Mark) part);
      }
    }
  }

  private void mark(Code.Mark mark) {
    switch (mark) {
      case INDENT -> level++;
      case OUTDENT -> level--;
      case NEW_LINE -> {
        lineStart = out.append('\n').length();
        breakStart = -1;
      }
      case SPACE_OR_BREAK, NOTHING_OR_BREAK -> {
        breakStart = out.length();
        breakEnd = out.append(mark == Code.Mark.SPACE_OR_BREAK ? " " : "").length();
      }
    }
  }

  private void append(String text) {
    if (out.length() == lineStart) {
      out.append(STEP.repeat(level));
    }
    out.append(text);
    if (breakStart >= 0 && out.length() - lineStart > WIDTH) {
      out.replace(breakStart, breakEnd, "\n" + STEP.repeat(level + 2));
      lineStart = breakStart + 1;
      breakStart = -1;
    }
  }

  String text() {
    String text = out.toString();
    if (new String(text.getBytes(US_ASCII), US_ASCII).equals(text)) {
      return text;
    }
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      ascii.append(c < 128 ? String.valueOf(c) : Code.escape(c));
    }
    return ascii.toString();
  }
}
