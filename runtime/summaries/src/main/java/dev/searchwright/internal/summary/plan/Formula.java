package dev.searchwright.internal.summary.plan;

import dev.searchwright.internal.json.JsonOut;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** Arithmetic on the figures of a group. An absent figure is NaN, and so makes the result NaN. */
public sealed interface Formula {
  /** The result, given each figure by the path of its column. */
  double evaluate(ToDoubleFunction<String> figures);

  /** The expression in Painless, given how each column's path is written. */
  String text(UnaryOperator<String> names);

  /**
   * Reads numbers, operators and inputs such as {@code #0}, in postfix order with spaces between.
   */
  static Formula of(String postfix, List<String> inputs) {
    Deque<Formula> stack = new ArrayDeque<>();
    for (String token : postfix.split(" ", -1)) {
      if (token.startsWith("#")) {
        stack.push(new Input(inputs.get(Integer.parseInt(token.substring(1)))));
      } else if (Character.isDigit(token.charAt(0))) {
        stack.push(new Constant(Double.parseDouble(token)));
      } else {
        Formula right = stack.pop();
        stack.push(new Operation(stack.pop(), token.charAt(0), right));
      }
    }
    return stack.pop();
  }

  /** A number. */
  record Constant(double value) implements Formula {
    @Override
    public double evaluate(ToDoubleFunction<String> figures) {
      return value;
    }

    @Override
    public String text(UnaryOperator<String> names) {
      return JsonOut.digits(value);
    }
  }

  /** Another column. */
  record Input(String path) implements Formula {
    @Override
    public double evaluate(ToDoubleFunction<String> figures) {
      return figures.applyAsDouble(path);
    }

    @Override
    public String text(UnaryOperator<String> names) {
      return names.apply(path);
    }
  }

  /** A sum, difference, product or quotient. */
  record Operation(Formula left, char operator, Formula right) implements Formula {
    @Override
    public double evaluate(ToDoubleFunction<String> figures) {
      double a = left.evaluate(figures);
      double b = right.evaluate(figures);
      return switch (operator) {
        case '+' -> a + b;
        case '-' -> a - b;
        case '*' -> a * b;
        default -> b == 0 ? Double.NaN : a / b;
      };
    }

    @Override
    public String text(UnaryOperator<String> names) {
      return "(" + left.text(names) + " " + operator + " " + right.text(names) + ")";
    }
  }
}
