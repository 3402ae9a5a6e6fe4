package dev.searchwright.processor.read.summary;

import dev.searchwright.processor.model.ColumnModel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Parses the arithmetic of a {@code @Calculated} component, with the other calculated components
 * that it names put in.
 */
final class Formulas {
  private static final Pattern TOKEN =
      Pattern.compile("\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d{1,2})?|\\p{javaJavaIdentifierPart}+|\\S");

  private final Set<String> aggregates;
  private final Map<String, String> calculated;
  private final List<String> postfix = new ArrayList<>();
  private final List<String> inputs = new ArrayList<>();
  private final Set<String> open = new HashSet<>();

  /** What is wrong with a formula, as the end of a sentence about it. */
  static final class Malformed extends Exception {
    private static final long serialVersionUID = 1L;

    Malformed(String complaint) {
      super(complaint);
    }
  }

  private Formulas(Set<String> aggregates, Map<String, String> calculated) {
    this.aggregates = aggregates;
    this.calculated = calculated;
  }

  /**
   * The formula of a component, given the names of the aggregates and the text of each calculated
   * component.
   */
  static ColumnModel.Formula of(
      String component, Set<String> aggregates, Map<String, String> calculated) throws Malformed {
    Formulas parser = new Formulas(aggregates, calculated);
    parser.name(component);
    if (parser.inputs.isEmpty()) {
      throw new Malformed("must name an @Aggregate component");
    }
    return new ColumnModel.Formula(String.join(" ", parser.postfix), List.copyOf(parser.inputs));
  }

  private void name(String name) throws Malformed {
    String text = calculated.get(name);
    if (aggregates.contains(name)) {
      if (!inputs.contains(name)) {
        inputs.add(name);
      }
      postfix.add("#" + inputs.indexOf(name));
    } else if (text == null) {
      throw new Malformed(
          "has \""
              + name
              + "\" where a number or one of the components "
              + new TreeSet<>(aggregates)
              + " belongs");
    } else if (!open.add(name)) {
      throw new Malformed("calculates " + name + " from itself");
    } else {
      Deque<String> tokens =
          new ArrayDeque<>(TOKEN.matcher(text).results().map(MatchResult::group).toList());
      sum(tokens);
      if (!tokens.isEmpty()) {
        throw new Malformed("has \"" + tokens.peek() + "\" where one of + - * / belongs");
      }
      open.remove(name);
    }
  }

  private void sum(Deque<String> tokens) throws Malformed {
    product(tokens);
    while ("+".equals(tokens.peek()) || "-".equals(tokens.peek())) {
      String operator = tokens.pop();
      product(tokens);
      postfix.add(operator);
    }
  }

  private void product(Deque<String> tokens) throws Malformed {
    operand(tokens);
    while ("*".equals(tokens.peek()) || "/".equals(tokens.peek())) {
      String operator = tokens.pop();
      operand(tokens);
      postfix.add(operator);
    }
  }

  private void operand(Deque<String> tokens) throws Malformed {
    String token = tokens.poll();
    if (token == null) {
      throw new Malformed("ends where a number or a component belongs");
    } else if (token.equals("-")) {
      postfix.add("0");
      operand(tokens);
      postfix.add("-");
    } else if (token.equals("(")) {
      sum(tokens);
      if (!")".equals(tokens.poll())) {
        throw new Malformed("lacks a closing parenthesis");
      }
    } else if (token.charAt(0) >= '0' && token.charAt(0) <= '9') {
      postfix.add(token);
    } else {
      name(token);
    }
  }
}
