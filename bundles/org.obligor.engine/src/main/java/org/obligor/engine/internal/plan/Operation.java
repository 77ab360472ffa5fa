package org.obligor.engine.internal.plan;

import java.util.List;
import org.obligor.engine.internal.column.Column;

/** An operator or built-in function, applied cell by cell; on series, element by element. */
public final class Operation extends Node {
  private final Operator operator;

  public Operation(Operator operator, Type type, Origin origin, List<Node> operands) {
    super(
        type.asSeries(operands.stream().anyMatch(operand -> operand.type().series())),
        origin,
        operands);
    this.operator = operator;
  }

  /** An operation that the model implies without spelling it. */
  public static Operation implied(Operator operator, Type type, Node... operands) {
    return new Operation(operator, type, Origin.NONE, List.of(operands));
  }

  public Operator operator() {
    return operator;
  }

  @Override
  public Column compute(Frame frame) {
    List<Column> operands = frame.columns(inputs());
    if (!type().series()) {
      return onCells(operands);
    }
    boolean picksWhole = operator == Operator.IF && !inputs().get(0).type().series();
    Alignment aligned =
        picksWhole ? Alignment.ofChoice(operands, origin()) : Alignment.of(operands, origin());
    return aligned.wrap(onCells(aligned.operands()));
  }

  private Column onCells(List<Column> operands) {
    return switch (operator) {
      case AND -> Logic.decidedBy(0, operands);
      case OR -> Logic.decidedBy(1, operands);
      case IF -> Logic.choose(operands.get(0), operands.get(1), operands.get(2));
      case COALESCE -> Logic.coalesce(operands);
      case HOLDS -> Logic.holds(operands.get(0));
      case PRESENT -> Logic.present(operands.get(0));
      case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> Logic.compare(operator, operands);
      default -> Arithmetic.apply(operator, type().kind(), operands, origin());
    };
  }

  @Override
  String form() {
    return operator.name();
  }
}
