package org.obligor.language.internal.compile;

import java.math.BigDecimal;
import java.util.List;
import org.obligor.engine.internal.plan.ListOf;
import org.obligor.engine.internal.plan.Literal;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Operation;
import org.obligor.engine.internal.plan.Operator;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.plan.Type;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.method.Kind;
import org.obligor.language.internal.Location;
import org.obligor.language.internal.syntax.Literals;
import org.obligor.model.BinaryOperation;
import org.obligor.model.Call;
import org.obligor.model.Conditional;
import org.obligor.model.DateLiteral;
import org.obligor.model.Expression;
import org.obligor.model.FlagLiteral;
import org.obligor.model.IntervalLookup;
import org.obligor.model.ListExpression;
import org.obligor.model.NamePath;
import org.obligor.model.NumberLiteral;
import org.obligor.model.TextLiteral;
import org.obligor.model.UnaryOperation;
import org.obligor.model.UnaryOperator;

/** Turns expressions into nodes. */
final class Expressions {
  // Far above real use, and well within the stack that computing a node needs.
  private static final int DEEPEST = 1000;

  private final Compilation compilation;
  private final Typing typing;

  Expressions(Compilation compilation) {
    this.compilation = compilation;
    typing = new Typing(compilation);
  }

  Typing typing() {
    return typing;
  }

  Node compile(Expression written, Context context) {
    Node node = build(written, context);
    if (node.depth() > DEEPEST) {
      throw tooDeep(compilation.at(written));
    }
    compilation.sources.putIfAbsent(node, written);
    return node;
  }

  Broken tooDeep(Location place) {
    return compilation.report.add(
        Code.TOO_DEEP,
        place,
        "More than " + Numbers.count(DEEPEST) + " operations build on one another.",
        "Shorten the chain; sum([a, b, c]) adds any number of values in one step.");
  }

  List<Node> compile(List<Expression> written, Context context) {
    return Broken.each(written, expression -> compile(expression, context));
  }

  Node single(Expression written, Context context, Kind kind, String place) {
    return typing.single(compile(written, context), written, kind, place);
  }

  Node constant(Expression written, Context context, Kind kind, String place) {
    return typing.constant(single(written, context, kind, place), written, place);
  }

  private Node build(Expression written, Context context) {
    if (written instanceof NamePath path) {
      return new Names(compilation, context).value(path);
    }
    if (written instanceof Call call) {
      return compilation.methods.find(call.getName()).isPresent()
              || Builtin.named(call.getName()).isEmpty()
          ? new MethodCalls(compilation, context, call).value()
          : new BuiltinCalls(compilation, context, call).value();
    }
    if (written instanceof BinaryOperation operation) {
      return new Operators(
              compilation,
              operation,
              compile(List.of(operation.getLeft(), operation.getRight()), context))
          .node();
    }
    if (written instanceof UnaryOperation operation) {
      return unary(operation, compile(operation.getOperand(), context));
    }
    if (written instanceof Conditional conditional) {
      return conditional(conditional, context);
    }
    if (written instanceof ListExpression list) {
      return list(list, context);
    }
    if (written instanceof IntervalLookup lookup) {
      return new Bands(compilation, context).intervals(lookup);
    }
    return new Literal(literal(written), compilation.origin(written));
  }

  private Object literal(Expression written) {
    if (written instanceof NumberLiteral number) {
      BigDecimal exact = Literals.number(number.getText());
      double value = exact.doubleValue();
      if (Double.isInfinite(value)) {
        throw compilation.report.add(
            Code.UNDEFINED_VALUE,
            compilation.at(written),
            compilation.quote(written) + " is too large for a number.",
            "Write infinity if you mean it.");
      }
      return value;
    }
    if (written instanceof TextLiteral text) {
      return text.getValue();
    }
    if (written instanceof DateLiteral date) {
      return Literals.date(date.getText());
    }
    return written instanceof FlagLiteral flag
        ? (Object) flag.isValue()
        : (Object) Double.POSITIVE_INFINITY;
  }

  private Node unary(UnaryOperation written, Node operand) {
    Origin origin = compilation.origin(written);
    if (written.getOperator() == UnaryOperator.NOT) {
      return new Operation(
          Operator.NOT,
          Type.FLAG,
          origin,
          List.of(typing.kind(operand, written.getOperand(), Kind.FLAG, "what follows 'not'")));
    }
    typing.kind(operand, written.getOperand(), Kind.NUMBER, "what follows a sign");
    if (written.getOperator() == UnaryOperator.PLUS) {
      return operand;
    }
    return operand instanceof Literal
        ? new Literal(-operand.type().range().low(), origin)
        : new Operation(
            Operator.NEGATE, Type.NUMBER.in(operand.type().currency()), origin, List.of(operand));
  }

  private Node conditional(Conditional written, Context context) {
    List<Expression> parts =
        List.of(written.getCondition(), written.getWhenTrue(), written.getWhenFalse());
    List<Node> nodes = compile(parts, context);
    typing.kind(nodes.get(0), parts.get(0), Kind.FLAG, "a condition");
    return new Operation(
        Operator.IF,
        typing.common(nodes.subList(1, 3), parts.subList(1, 3)),
        compilation.origin(written),
        nodes);
  }

  private Node list(ListExpression written, Context context) {
    if (written.getItems().isEmpty()) {
      throw compilation.report.add(
          Code.INCOMPLETE,
          compilation.at(written),
          "The list is empty.",
          "Give it at least one item.");
    }
    List<Node> items =
        Broken.each(
            written.getItems(),
            item -> typing.single(compile(item, context), item, "an item of a list"));
    // The factors of a regression may be in different currencies, so only the kinds must agree.
    for (int i = 1; i < items.size(); i++) {
      typing.kind(
          items.get(i),
          written.getItems().get(i),
          items.get(0).type().kind(),
          "each item of this list");
    }
    return new ListOf(items, compilation.origin(written));
  }
}
