package org.obligor.language.internal.compile;

import java.util.List;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Type;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Kind;
import org.obligor.model.Expression;
import org.obligor.model.TextLiteral;

/** Holds expressions to the types that their places need. */
record Typing(Compilation compilation) {
  /** One value of the kind, or a series of them. */
  Node kind(Node node, Expression written, Kind kind, String place) {
    if (node.type().kind() != kind) {
      throw wrong(node, written, place, "a " + kind.word(), advice(node.type().kind(), kind));
    }
    return node;
  }

  /** One value of the kind. */
  Node single(Node node, Expression written, Kind kind, String place) {
    return single(kind(node, written, kind, place), written, place);
  }

  Node single(Node node, Expression written, String place) {
    if (node.type().series()) {
      throw wrong(node, written, place, "one value", "Reduce it with last, mean, sum, min or max.");
    }
    return node;
  }

  Node series(Node node, Expression written, String place) {
    if (!node.type().series()) {
      throw wrong(
          node,
          written,
          place,
          "a series",
          "Give a column of a table, or a list in square brackets.");
    }
    return node;
  }

  Node constant(Node node, Expression written, String place) {
    if (!node.isConstant()) {
      throw compilation.report.add(
          Code.NOT_CONSTANT,
          compilation.at(written),
          "%s depends on the data, but %s must be the same for every row."
              .formatted(compilation.quote(written), place),
          "Use literals and parameters only.");
    }
    compilation.checks.add(
        (constants, report) -> {
          Cause cause = constants.column(node).cause(0);
          if (cause != null) {
            report.add(
                Code.UNDEFINED_VALUE,
                compilation.at(written),
                "%s has no value: %s.".formatted(compilation.quote(written), cause.message()),
                "Change it so that it has one.");
          }
        });
    return node;
  }

  /** The type of a value that is any one of these. */
  Type common(List<Node> nodes, List<Expression> written) {
    Type first = nodes.get(0).type();
    for (int i = 1; i < nodes.size(); i++) {
      if (nodes.get(i).type().kind() != first.kind()) {
        throw compilation.report.add(
            Code.WRONG_TYPE,
            compilation.at(written.get(i)),
            "%s is %s, but %s is %s."
                .formatted(
                    compilation.quote(written.get(i)),
                    nodes.get(i).type().inWords(),
                    compilation.quote(written.get(0)),
                    first.inWords()),
            "Use values of one type here.");
      }
    }
    sameCurrency(nodes, written);
    return nodes.stream().map(Node::type).reduce(Type::or).orElseThrow();
  }

  void sameCurrency(List<Node> nodes, List<Expression> written) {
    int first = -1;
    for (int i = 0; i < nodes.size(); i++) {
      String currency = nodes.get(i).type().currency();
      if (currency != null && first < 0) {
        first = i;
      } else if (currency != null && !currency.equals(nodes.get(first).type().currency())) {
        String wanted = nodes.get(first).type().currency();
        throw compilation.report.add(
            Code.CURRENCY_MISMATCH,
            compilation.at(written.get(i)),
            "%s is in %s, but %s is in %s."
                .formatted(
                    compilation.quote(written.get(i)),
                    currency,
                    compilation.quote(written.get(first)),
                    wanted),
            "Convert it: convert(amount, rate: ..., to: \"%s\").".formatted(wanted));
      }
    }
  }

  /** Checks that a constant text is one of those that another value can have. */
  void among(Node text, Expression written, List<String> choices, String owner) {
    if (choices.isEmpty() || !text.isConstant() || text.type().series()) {
      return;
    }
    compilation.checks.add(
        (constants, report) -> {
          String value = constants.column(text).spell(0);
          if (!choices.contains(value)) {
            String message = "%s is never %s.".formatted(owner, Words.quoted(value));
            if (written instanceof TextLiteral) {
              report.misspeltText(
                  Code.UNKNOWN_CATEGORY, compilation.at(written), message, value, choices);
            } else {
              report.add(
                  Code.UNKNOWN_CATEGORY,
                  compilation.at(written),
                  message,
                  "Use " + Words.either(choices.stream().map(Words::quoted).toList()) + ".");
            }
          }
        });
  }

  private Broken wrong(Node node, Expression written, String place, String wanted, String remedy) {
    return compilation.report.add(
        Code.WRONG_TYPE,
        compilation.at(written),
        "%s is %s, but %s must be %s."
            .formatted(compilation.quote(written), node.type().inWords(), place, wanted),
        remedy);
  }

  private static String advice(Kind found, Kind wanted) {
    return switch (wanted) {
      case FLAG -> "Compare it with something, or declare the column as a flag.";
      case TEXT -> "Write a text in double quotes.";
      case DATE -> "Write a date as 2025-12-31, without quotes.";
      case NUMBER ->
          found == Kind.FLAG
              ? "Make a number of it: if ... then 1 else 0."
              : "Write a number without quotes, or declare the column as a number.";
    };
  }
}
