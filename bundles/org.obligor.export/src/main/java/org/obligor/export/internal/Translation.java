package org.obligor.export.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.SeriesColumn;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.plan.Absent;
import org.obligor.engine.internal.plan.CallResult;
import org.obligor.engine.internal.plan.FinalPd;
import org.obligor.engine.internal.plan.Input;
import org.obligor.engine.internal.plan.Intervals;
import org.obligor.engine.internal.plan.ListOf;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Operation;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.plan.PdStep;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.Reduction;
import org.obligor.engine.internal.plan.TableValue;
import org.obligor.engine.internal.plan.ValuationDate;
import org.obligor.engine.internal.plan.WeightedSum;
import org.obligor.engine.internal.run.FittedStep;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.run.Status;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Exportable;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Parameters;
import org.obligor.export.internal.Term.Label;
import org.obligor.export.internal.Term.Sort;

/** Walks what a fitted plan needs for segment, PD and grade, and turns it into a program. */
final class Translation {
  private final Run run;
  private final Map<Field, String> headers;
  private final Terms terms = new Terms();
  private final Operations operations;
  private final ValueRules rules;
  private final Obstacles obstacles = new Obstacles(terms);
  private final Map<Field, Reading> readings = new HashMap<>();
  private final Map<Node, Value> values = new HashMap<>();
  private final Map<MethodCall, CallForm> forms = new HashMap<>();
  private final Term keyed;

  Translation(Run run, Map<Field, String> headers, Format format) {
    this.run = run;
    this.headers = headers;
    operations = new Operations(terms, format == Format.PMML);
    rules = new ValueRules(terms, operations);
    keyed =
        terms.labelled(
            new Label("has_keys", Origin.NONE),
            () ->
                terms.all(
                    run.plan().inputs().stream()
                        .filter(input -> input.field().identifies())
                        .map(input -> terms.present(of(input).term()))));
  }

  /** It means nothing if there are refusals. */
  Program program() {
    Plan plan = run.plan();
    Term segment = output("segment", plan.segment());
    Term pd = output("pd", plan.pd());
    Term grade = plan.grades() == null ? terms.missing(Sort.TEXT) : output("grade", plan.grades());
    Term status =
        terms.labelled(
            new Label("status", Origin.NONE),
            () ->
                terms.choose(
                    terms.present(pd),
                    terms.constant(Status.OK.word()),
                    terms.constant(Status.FAILED.word())));
    Set<Term> needed = Set.copyOf(Term.upstream(List.of(segment, pd, grade)));
    return new Program(
        plan.portfolio().fields().stream().map(readings::get).filter(Objects::nonNull).toList(),
        segment,
        pd,
        grade,
        status,
        operations.edges().stream().filter(edges -> edges.bearsOn(needed)).toList());
  }

  private Term output(String name, Node node) {
    return terms.labelled(new Label(name, Origin.NONE), () -> of(node).term());
  }

  List<Refusal> refusals() {
    return obstacles.refusals();
  }

  static Sort sort(Kind kind) {
    return kind == Kind.TEXT ? Sort.TEXT : Sort.NUMBER;
  }

  Value of(Node node) {
    Value value = values.get(node);
    if (value == null) {
      Label label = label(node);
      value = terms.labelled(label, () -> operations.serving(node, () -> translate(node)));
      values.put(node, value);
      Term term = value.term();
      if ((node instanceof Named || node instanceof Input || node instanceof PdStep)
          && !term.named
          && !term.isLiteral()) {
        term.named = true;
        term.label = label;
      }
    }
    return value;
  }

  private Label label(Node node) {
    Label outer = terms.label();
    String name = outer.name();
    if (node instanceof Named named) {
      name = named.name();
    } else if (node instanceof Input input) {
      name = input.field().name();
    } else if (node instanceof PdStep step) {
      name = step.name();
    } else if (node instanceof CallResult result) {
      name = result.call().imputes() ? outer.name() : result.call().title();
    }
    // A table's column is of interest where it is used, if that place is known.
    boolean usedAtOuter = node instanceof TableValue && outer.origin().line() > 0;
    boolean placed = node.origin().line() > 0 && !usedAtOuter;
    return new Label(name, placed ? node.origin() : outer.origin());
  }

  private Value translate(Node node) {
    if (node.isConstant() && !node.type().series()) {
      return of(run.single(node));
    }
    try {
      Optional<Value> value = node.type().series() ? Optional.empty() : single(node);
      if (value.isPresent()) {
        return value.get();
      }
      obstacles.refuse(node);
    } catch (MethodException e) {
      obstacles.refuse(node, String.valueOf(e.getMessage()));
    }
    // What feeds the step may have more to refuse.
    node.inputs().forEach(this::visit);
    return new Value(terms.missing(sort(node.type().kind())), terms.never());
  }

  private void visit(Node node) {
    if (Named.unwrap(node) instanceof ListOf list) {
      list.inputs().forEach(this::visit);
    } else if (!node.isConstant() && !(node instanceof ValuationDate)) {
      of(node);
    }
  }

  /** Empty if no format holds such a node. */
  private Optional<Value> single(Node node) {
    if (node instanceof CallResult result) {
      return result(result);
    }
    Value value = null;
    if (node instanceof Input input) {
      value = read(input.field());
    } else if (node instanceof Named named) {
      value = of(named.value());
    } else if (node instanceof Operation operation) {
      value = rules.operation(operation, all(node.inputs()));
    } else if (node instanceof Intervals intervals) {
      value = new IntervalTerms(this, terms, operations).of(intervals);
    } else if (node instanceof WeightedSum sum) {
      value = rules.scorecard(sum, this::of);
    } else if (node instanceof PdStep step) {
      value = rules.step(step, all(node.inputs()), of(step.written()));
    } else if (node instanceof Reduction reduction) {
      value = rules.reduction(reduction.rule(), items(node.inputs().get(0)));
    } else if (node instanceof FinalPd) {
      value = unlessKeyless(of(node.inputs().get(0)));
    } else if (node instanceof Absent absent) {
      value = gap(absent.type().kind(), absent.cause());
    }
    return Optional.ofNullable(value);
  }

  private List<Value> all(List<Node> nodes) {
    return nodes.stream().map(this::of).toList();
  }

  /** Of a list written in the model. Any other series is refused. */
  List<Value> items(Node series) {
    if (series.isConstant()) {
      return constantCells(series).stream().map(this::of).toList();
    }
    return Named.unwrap(series) instanceof ListOf list ? all(list.inputs()) : List.of(of(series));
  }

  /** A constant as one cell, or as one for each item. */
  List<Column> constantCells(Node constant) {
    Column column = run.single(constant);
    if (!(column instanceof SeriesColumn series)) {
      return List.of(column);
    }
    if (!series.has(0) || series.length(0) == 0) {
      throw new MethodException(Words.oneLine(constant.origin().text()) + " has no values");
    }
    return IntStream.range(series.start(0), series.end(0))
        .mapToObj(element -> series.elements().gather(new int[] {element}))
        .toList();
  }

  Value of(Column cell) {
    Cause cause = cell.cause(0);
    return cause != null
        ? gap(cell.kind(), cause)
        : new Value(terms.constant(cell.identity(0)), terms.never());
  }

  private Value gap(Kind kind, Cause cause) {
    return new Value(terms.missing(sort(kind)), terms.constant(cause.isInvalid()));
  }

  private Value read(Field field) {
    String header = headers.getOrDefault(field, field.header());
    Value value = new CellTerms(terms, field, header).read();
    Reading reading = new Reading(field, header, field.identifies() ? value : unlessKeyless(value));
    readings.put(field, reading);
    return reading.value();
  }

  // A row that lacks its key or period has no other values either.
  private Value unlessKeyless(Value value) {
    return new Value(terms.keep(value.term(), keyed), terms.or(terms.not(keyed), value.invalid()));
  }

  private Optional<Value> result(CallResult result) {
    MethodCall call = result.call();
    if (!(call.method() instanceof Exportable method)) {
      return Optional.empty();
    }
    FittedStep step = call.learns() ? run.learned(call) : null;
    if (step != null && step.failure() != null) {
      if (step.rows() > 0 || call.imputes()) {
        throw new MethodException("it could not be fitted: " + step.failure());
      }
      // The segment had no rows, and the engine fails those that it gets later.
      return Optional.of(gap(result.type().kind(), Cause.invalid("not fitted")));
    }
    CallForm form = forms.get(call);
    if (form == null) {
      form = new CallForm(call, this, terms, operations);
      method.describe(step == null ? Parameters.NONE : step.parameters(), form.open());
      forms.put(call, form);
    }
    return form.result(result.index());
  }
}
