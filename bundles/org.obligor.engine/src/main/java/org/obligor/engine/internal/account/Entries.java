package org.obligor.engine.internal.account;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Cells;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.NumberColumn;
import org.obligor.engine.internal.column.SeriesColumn;
import org.obligor.engine.internal.plan.CallResult;
import org.obligor.engine.internal.plan.FinalPd;
import org.obligor.engine.internal.plan.Frame;
import org.obligor.engine.internal.plan.Input;
import org.obligor.engine.internal.plan.Intervals;
import org.obligor.engine.internal.plan.ListOf;
import org.obligor.engine.internal.plan.Literal;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Operation;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.plan.PdStep;
import org.obligor.engine.internal.plan.SeriesEnd;
import org.obligor.engine.internal.plan.TableValue;
import org.obligor.engine.internal.plan.Type;
import org.obligor.engine.internal.plan.WeightedSum;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;

/** Words one row's values as entries of an {@link Explanation}. */
final class Entries {
  private static final int DIGITS = 6;

  private final Run run;
  private final Frame frame;
  private final int row;

  Entries(Run run, Frame frame, int row) {
    this.run = run;
    this.frame = frame;
    this.row = row;
  }

  Explanation.Entry input(Input input, @Nullable Named imputed) {
    String name = input.field().name();
    if (imputed == null || frame.column(input).has(row) || !frame.column(imputed).has(row)) {
      return leaf(name, frame.column(imputed == null ? input : imputed), false, "", input.origin());
    }
    String method = ((CallResult) imputed.value()).call().name();
    return new Explanation.Entry(
        name,
        show(imputed),
        "imputed by " + method,
        Explanation.Mark.IMPUTED,
        imputed.origin(),
        List.of());
  }

  Explanation.Entry tableValue(TableValue value) {
    String table = value.join().table().name();
    return entry(
        value.field().map(field -> table + "." + field.name()).orElse(value.origin().text()),
        value,
        "",
        value.origin());
  }

  /** One entry per declaration: the results of one call stand together under its name. */
  Stream<Explanation.Entry> values(List<Named> values) {
    Set<MethodCall> told = new HashSet<>();
    return values.stream()
        .filter(value -> !(isResultOfCall(value) && !told.add(((CallResult) value.value()).call())))
        .map(this::named)
        .toList()
        .stream();
  }

  private static boolean isResultOfCall(Named value) {
    return value.name().contains(".") && value.value() instanceof CallResult;
  }

  Explanation.Entry named(Named value) {
    if (isResultOfCall(value)) {
      CallResult result = (CallResult) value.value();
      Node first = new CallResult(result.call(), 0, firstType(result.call()));
      return withParts(
          entry(
              value.name().substring(0, value.name().indexOf('.')),
              first,
              result.call().name(),
              value.origin()),
          parts(first));
    }
    String how =
        value.role() == Named.Role.PARAMETER
                && !frame.column(value).spell(row).equals(frame.column(value.value()).spell(row))
            ? "set for this run"
            : how(value.value(), value.origin());
    return withParts(entry(value.name(), value, how, value.origin()), parts(value.value()));
  }

  private static Type firstType(MethodCall call) {
    Result first = call.declaration().results().get(0);
    return Type.of(first.kind()).within(first.range()).asSeries(first.isSeries());
  }

  Explanation.Entry step(PdStep step) {
    Node written = step.written();
    if (!step.isLimit()) {
      return withParts(
          leaf(step.name(), frame.column(step), true, how(written, step.origin()), step.origin()),
          parts(written));
    }
    boolean binds = step.binds(frame, row);
    String limit = Numbers.percent(frame.column(written).numbers()[row], DIGITS);
    String note =
        binds
            ? (step.action() == PdStep.Action.FLOOR ? "raised to " : "capped at ") + limit
            : limit + " does not bind";
    Explanation.Entry entry = leaf(step.name(), frame.column(step), true, note, step.origin());
    return binds
        ? new Explanation.Entry(
            entry.name(), entry.value(), note, Explanation.Mark.LIMITED, entry.origin(), List.of())
        : entry;
  }

  private String how(Node value, Origin declaration) {
    if (value instanceof WeightedSum) {
      return "scorecard";
    }
    if (value instanceof Intervals intervals) {
      return band(intervals);
    }
    return value instanceof CallResult result && parts(value).size() > 1
        ? result.call().name()
        : Words.oneLine(declaration.text());
  }

  /** "score 47.2 in [40, 60) -> 3%". */
  String band(Intervals intervals) {
    int band = intervals.locator(frame).applyAsInt(row);
    return band < 0
        ? ""
        : "%s %s in %s"
            .formatted(
                label(intervals.value()),
                show(intervals.value()),
                intervals.bands().get(band).origin().text());
  }

  Origin bandOrigin(Intervals intervals) {
    int band = intervals.locator(frame).applyAsInt(row);
    return band < 0 ? intervals.origin() : intervals.bands().get(band).origin();
  }

  /** What a value is made of, down to the next names. */
  private List<Explanation.Entry> parts(Node value) {
    if (value instanceof WeightedSum sum) {
      return sum.terms().stream().map(this::term).toList();
    }
    if (value instanceof CallResult result) {
      return call(result.call());
    }
    List<Node> inputs =
        value instanceof Intervals intervals
            ? List.of(intervals.value())
            : value instanceof Operation || value instanceof ListOf ? value.inputs() : List.of();
    return inputs.stream().flatMap(this::inner).toList();
  }

  private Stream<Explanation.Entry> inner(Node value) {
    if (value instanceof Operation || value instanceof ListOf) {
      return parts(value).stream();
    }
    boolean toldElsewhere =
        value instanceof Named
            || value instanceof Input
            || value instanceof Literal
            || value instanceof TableValue
            || value instanceof PdStep
            || value instanceof FinalPd
            || value instanceof SeriesEnd;
    return toldElsewhere
        ? Stream.empty()
        : Stream.of(
            withParts(
                entry(
                    label(value),
                    value,
                    value instanceof Intervals intervals ? band(intervals) : "",
                    value.origin()),
                parts(value)));
  }

  private Explanation.Entry term(WeightedSum.Term term) {
    double weight = frame.column(term.weight()).numbers()[row];
    Column values = frame.column(term.value());
    if (!values.has(row)) {
      return leaf(label(term.value()), values, false, "", term.origin());
    }
    String note =
        show(term.value())
            + " x "
            + Numbers.percent(weight)
            + (term.value() instanceof Intervals intervals ? "; " + band(intervals) : "");
    List<Explanation.Entry> parts =
        term.value() instanceof Operation ? parts(term.value()) : List.of();
    return new Explanation.Entry(
        label(term.value()),
        Numbers.rounded(weight == 0 ? 0 : weight * values.numbers()[row], DIGITS),
        note,
        Explanation.Mark.NONE,
        term.origin(),
        parts);
  }

  private List<Explanation.Entry> call(MethodCall call) {
    List<Explanation.Entry> parts = new ArrayList<>();
    call.arguments()
        .forEach(
            (argument, value) -> {
              if (value instanceof ListOf list
                  && argument.companionOf().isEmpty()
                  && !argument.is(Argument.Trait.FOR_FITTING)) {
                list.inputs()
                    .forEach(
                        item ->
                            parts.add(
                                withParts(
                                    entry(
                                        item instanceof CallResult result
                                            ? result.call().title()
                                            : label(item),
                                        item,
                                        "",
                                        item instanceof CallResult ? item.origin() : call.origin()),
                                    item instanceof CallResult ? parts(item) : List.of())));
              } else if (!argument.is(Argument.Trait.FOR_FITTING)
                  && argument.companionOf().isEmpty()) {
                Explanation.Entry given =
                    leaf(
                        argument.name() + ":",
                        frame.column(value),
                        argument.range().equals(Range.PROBABILITY),
                        value instanceof Literal ? "" : label(value),
                        call.origin());
                parts.add(withParts(given, inner(value).toList()));
              }
            });
    List<Result> results = call.declaration().results();
    String fitted =
        call.learns() ? "fitted on " + Words.count(run.learned(call).rows(), "row") : "";
    for (int i = 0; i < results.size(); i++) {
      Optional<Argument> list = results.get(i).itemsOf();
      if (list.isPresent()
          && frame.results(call).get(i) instanceof SeriesColumn series
          && series.has(row)) {
        parts.add(perItem(results.get(i).name(), call.labels(list.get()), series, call.origin()));
      } else if (frame.results(call).get(i).has(row)) {
        parts.add(
            leaf(
                "-> " + results.get(i).name(),
                frame.results(call).get(i),
                PdValues.isPd(results.get(i)),
                i == 0 ? fitted : "",
                call.origin()));
      }
    }
    return parts;
  }

  private Explanation.Entry perItem(
      String name, List<String> labels, SeriesColumn series, Origin origin) {
    List<Explanation.Entry> items =
        IntStream.range(0, Math.min(labels.size(), series.length(row)))
            .mapToObj(
                i ->
                    new Explanation.Entry(
                        labels.get(i),
                        Cells.show(series.elements(), series.start(row) + i, DIGITS),
                        "",
                        Explanation.Mark.NONE,
                        origin,
                        List.of()))
            .toList();
    return new Explanation.Entry("-> " + name, "", "", Explanation.Mark.NONE, origin, items);
  }

  private static String label(Node value) {
    if (value instanceof Named named) {
      return named.name();
    }
    return value instanceof Input input
        ? input.field().name()
        : value instanceof PdStep || value instanceof FinalPd
            ? "pd"
            : Words.oneLine(value.origin().text());
  }

  Explanation.Entry entry(String name, Node value, String note, Origin origin) {
    return leaf(name, frame.column(value), PdValues.isPd(value), note, origin);
  }

  Explanation.Entry leaf(String name, Column cells, boolean percent, String note, Origin origin) {
    Cause cause = cells.cause(row);
    return new Explanation.Entry(
        name,
        show(cells, percent),
        cause == null ? note : cause.message(),
        cause == null ? Explanation.Mark.NONE : Explanation.Mark.GAP,
        origin,
        List.of());
  }

  private static Explanation.Entry withParts(
      Explanation.Entry entry, List<Explanation.Entry> parts) {
    return new Explanation.Entry(
        entry.name(), entry.value(), entry.note(), entry.mark(), entry.origin(), parts);
  }

  private String show(Node value) {
    return show(frame.column(value), PdValues.isPd(value));
  }

  private String show(Column cells, boolean percent) {
    return percent && cells instanceof NumberColumn && cells.has(row)
        ? Numbers.percent(cells.numbers()[row], DIGITS)
        : Cells.show(cells, row, DIGITS);
  }
}
