package org.obligor.language.internal.compile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Operation;
import org.obligor.engine.internal.plan.Operator;
import org.obligor.engine.internal.plan.Type;
import org.obligor.engine.method.Kind;
import org.obligor.language.internal.Location;
import org.obligor.model.BinaryOperation;
import org.obligor.model.Expression;

/** The types of one binary operation. */
record Operators(Compilation compilation, BinaryOperation written, List<Node> operands) {
  Node node() {
    return switch (written.getOperator()) {
      case OR -> of(Operator.OR, all(Kind.FLAG));
      case AND -> of(Operator.AND, all(Kind.FLAG));
      case EQUAL -> equality(Operator.EQUAL);
      case NOT_EQUAL -> equality(Operator.UNEQUAL);
      case LESS -> order(Operator.LESS);
      case LESS_OR_EQUAL -> order(Operator.AT_MOST);
      case GREATER -> order(Operator.GREATER);
      case GREATER_OR_EQUAL -> order(Operator.AT_LEAST);
      case ADD -> of(Operator.ADD, sum(false));
      case SUBTRACT -> of(Operator.SUBTRACT, sum(true));
      case MULTIPLY ->
          of(
              Operator.MULTIPLY,
              all(Kind.NUMBER)
                  .in(
                      currency(0) == null
                          ? currency(1)
                          : currency(1) == null ? currency(0) : null));
      case DIVIDE -> quotient();
      case POWER -> of(Operator.POWER, all(Kind.NUMBER));
    };
  }

  private Typing typing() {
    return compilation.expressions.typing();
  }

  private List<Expression> sides() {
    return List.of(written.getLeft(), written.getRight());
  }

  private Kind kind(int side) {
    return operands.get(side).type().kind();
  }

  private @Nullable String currency(int side) {
    return operands.get(side).type().currency();
  }

  private Node of(Operator operator, Type type) {
    return new Operation(operator, type, compilation.origin(written), operands);
  }

  private Type all(Kind kind) {
    require(0, kind);
    require(1, kind);
    return Type.of(kind);
  }

  private void require(int side, Kind kind) {
    Location sign = compilation.at(written, "operator");
    String symbol =
        compilation.parsed.text().substring(sign.offset(), sign.offset() + sign.length());
    typing()
        .kind(
            operands.get(side),
            sides().get(side),
            kind,
            (side == 0 ? "the left" : "the right") + " side of '" + symbol + "'");
  }

  private Node equality(Operator operator) {
    typing().common(operands, sides());
    for (int side = 0; side < 2; side++) {
      Node other = operands.get(1 - side);
      if (!other.isConstant()) {
        typing()
            .among(
                operands.get(side),
                sides().get(side),
                other.type().choices(),
                compilation.quote(sides().get(1 - side)));
      }
    }
    return of(operator, Type.FLAG);
  }

  private Node order(Operator operator) {
    all(kind(0) == Kind.DATE ? Kind.DATE : Kind.NUMBER);
    typing().sameCurrency(operands, sides());
    return of(operator, Type.FLAG);
  }

  // Dates are counted in days.
  private Type sum(boolean subtracts) {
    if (kind(0) == Kind.DATE && subtracts && kind(1) == Kind.DATE) {
      return Type.NUMBER;
    }
    if (kind(0) == Kind.DATE) {
      require(1, Kind.NUMBER);
      return Type.of(Kind.DATE);
    }
    return all(Kind.NUMBER).in(typing().common(operands, sides()).currency());
  }

  private Node quotient() {
    Type type = all(Kind.NUMBER);
    typing().sameCurrency(operands, sides());
    return of(Operator.DIVIDE, type.in(currency(1) == null ? currency(0) : null));
  }
}
