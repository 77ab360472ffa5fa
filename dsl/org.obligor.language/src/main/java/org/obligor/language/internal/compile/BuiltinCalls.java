package org.obligor.language.internal.compile;

import java.util.List;
import java.util.Map;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Operation;
import org.obligor.engine.internal.plan.Operator;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.plan.Previous;
import org.obligor.engine.internal.plan.Reduction;
import org.obligor.engine.internal.plan.Type;
import org.obligor.engine.internal.plan.Where;
import org.obligor.engine.method.Kind;
import org.obligor.model.Call;
import org.obligor.model.Expression;
import org.obligor.model.ListExpression;
import org.obligor.model.NamePath;
import org.obligor.model.TextLiteral;

/** Compiles one call of a {@link Builtin}. */
final class BuiltinCalls {
  private final Compilation compilation;
  private final Context context;
  private final Call call;
  private final Builtin builtin;
  private final Typing typing;
  private final Origin origin;
  private final List<Expression> written;
  private final String place;

  BuiltinCalls(Compilation compilation, Context context, Call call) {
    this.compilation = compilation;
    this.context = context;
    this.call = call;
    builtin = Builtin.named(call.getName()).orElseThrow();
    typing = compilation.expressions.typing();
    origin = compilation.origin(call);
    place = "the argument of " + call.getName();
    ArgumentList arguments = new ArgumentList(compilation, call);
    if (builtin.arguments().isEmpty()) {
      written = arguments.unnamed();
    } else {
      Map<String, Expression> given = arguments.match(builtin.arguments(), builtin.required());
      written = builtin.arguments().stream().filter(given::containsKey).map(given::get).toList();
    }
  }

  Node value() {
    if (call.getResult() != null) {
      return new Names(compilation, context)
          .result(compilation.at(call, "result"), call.getName(), call.getResult(), Map.of());
    }
    if ((builtin == Builtin.PRESENT || builtin == Builtin.COUNT)
        && written.get(0) instanceof NamePath path
        && path.getNames().size() == 1
        && context.names().find(path.getNames().get(0)).isPresent()
        && new Names(compilation, context).binding(path) instanceof Binding.Rows table) {
      return builtin == Builtin.PRESENT ? table.presence() : table.count();
    }
    List<Node> nodes = compilation.expressions.compile(written, context);
    return switch (builtin) {
      case ABS, ROUND, FLOOR, CEIL ->
          onNumbers(
              Operator.valueOf(builtin.name()),
              Type.NUMBER.in(nodes.get(0).type().currency()),
              nodes);
      case SQRT, EXP, LN, LOG10, NORMAL_QUANTILE ->
          onNumbers(Operator.valueOf(builtin.name()), Type.NUMBER, nodes);
      case LOG -> onNumbers(Operator.LN, Type.NUMBER, nodes);
      case POW -> onNumbers(Operator.POWER, Type.NUMBER, nodes);
      case NORMAL_CDF -> onNumbers(Operator.NORMAL_CDF, Type.PD, nodes);
      case YEAR ->
          new Operation(
              Operator.YEAR,
              Type.NUMBER,
              origin,
              List.of(typing.kind(nodes.get(0), written.get(0), Kind.DATE, place)));
      case MIN, MAX -> extreme(nodes);
      case PRESENT -> present(nodes.get(0));
      case COALESCE ->
          new Operation(Operator.COALESCE, typing.common(nodes, written), origin, nodes);
      case PREVIOUS -> previous(nodes.get(0));
      case CONVERT -> convert(nodes);
      case WHERE -> where(compilation.learning.acrossRows(nodes, context));
      case KNOWN -> known(series(nodes));
      case FIRST, LAST, COUNT -> reduce(series(nodes));
      case SUM, MEAN ->
          reduce(
              nodes.get(0).type().kind() == Kind.FLAG
                  ? series(nodes)
                  : typing.kind(series(nodes), written.get(0), Kind.NUMBER, place));
    };
  }

  private Node onNumbers(Operator operator, Type type, List<Node> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      typing.kind(nodes.get(i), written.get(i), Kind.NUMBER, place);
    }
    return new Operation(operator, type, origin, nodes);
  }

  private Node series(List<Node> nodes) {
    return typing.series(
        compilation.learning.acrossRows(nodes, context).get(0), written.get(0), place);
  }

  private Node reduce(Node series) {
    if (written.get(0) instanceof ListExpression list) {
      typing.sameCurrency(series.inputs(), list.getItems());
    }
    return new Reduction(Reduction.Rule.valueOf(builtin.name()), series, origin);
  }

  private Node extreme(List<Node> nodes) {
    if (nodes.get(0).type().kind() != Kind.DATE) {
      typing.kind(nodes.get(0), written.get(0), Kind.NUMBER, place);
    }
    if (nodes.size() == 1) {
      return reduce(series(nodes));
    }
    Type type = typing.common(nodes, written);
    return nodes.stream()
        .reduce(
            (a, b) -> new Operation(Operator.valueOf(builtin.name()), type, origin, List.of(a, b)))
        .orElseThrow();
  }

  private Node present(Node value) {
    return new Operation(
        Operator.PRESENT,
        Type.FLAG,
        origin,
        List.of(
            value.type().series() ? new Reduction(Reduction.Rule.FIRST, value, origin) : value));
  }

  private Node known(Node series) {
    return new Where(series, Operation.implied(Operator.PRESENT, Type.FLAG, series), origin);
  }

  private Node where(List<Node> nodes) {
    return new Where(
        typing.series(nodes.get(0), written.get(0), "the first argument of where"),
        typing.kind(nodes.get(1), written.get(1), Kind.FLAG, "a condition"),
        origin);
  }

  private Node previous(Node value) {
    Schema portfolio = compilation.data.portfolio();
    if (portfolio.period().isEmpty()) {
      throw compilation.report.add(
          Code.INCOMPLETE,
          compilation.nameOf(call),
          "previous needs periods, and the portfolio has none.",
          "Put 'period' before the portfolio's year or date column.");
    }
    return new Previous(
        typing.single(value, written.get(0), place),
        portfolio.identity().stream()
            .<Node>map(field -> compilation.data.input(field.name()))
            .toList(),
        origin);
  }

  private Node convert(List<Node> nodes) {
    if (!(written.get(2) instanceof TextLiteral currency)) {
      throw compilation.report.add(
          Code.INVALID_ARGUMENT,
          compilation.at(written.get(2)),
          "The currency must be written out.",
          "Write it in double quotes, such as \"EUR\".");
    }
    return onNumbers(Operator.MULTIPLY, Type.NUMBER.in(currency.getValue()), nodes.subList(0, 2));
  }
}
