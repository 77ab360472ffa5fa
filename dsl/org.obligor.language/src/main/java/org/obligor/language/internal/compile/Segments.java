package org.obligor.language.internal.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.plan.Absent;
import org.obligor.engine.internal.plan.FinalPd;
import org.obligor.engine.internal.plan.Intervals;
import org.obligor.engine.internal.plan.Literal;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Operation;
import org.obligor.engine.internal.plan.Operator;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.plan.PdStep;
import org.obligor.engine.internal.plan.Scope;
import org.obligor.engine.internal.plan.SegmentPlan;
import org.obligor.engine.internal.plan.Type;
import org.obligor.engine.method.Kind;
import org.obligor.language.internal.Location;
import org.obligor.model.Expression;
import org.obligor.model.GradeScale;
import org.obligor.model.PdAssignment;
import org.obligor.model.Segment;

/** Compiles the way from segments to the final PD and grade. */
final class Segments {
  /** One segment while it is compiled. */
  private record Part(
      Segment written, Deferred<Node> condition, Namespace names, Deferred<SegmentPlan> plan) {}

  /** The PD as it leaves the segments, the model's own steps, and the result. */
  record Ending(Node merged, List<PdStep> steps, FinalPd pd) {}

  private static final Cause UNTAKEN = Cause.invalid("no segment takes this row");

  private final Compilation compilation;
  private final List<Part> parts = new ArrayList<>();
  private final Deferred<Node> merged;
  private final Deferred<Node> name;
  private final Deferred<Optional<Intervals>> grades;
  private @Nullable Deferred<Ending> ending;

  Segments(Compilation compilation) {
    this.compilation = compilation;
    Location model = compilation.nameOf(compilation.parsed.root());
    merged =
        new Deferred<>(
            compilation,
            "the segments",
            model,
            () -> firstMatch(Type.PD, plans().stream().map(SegmentPlan::pd).toList()));
    name =
        new Deferred<>(
            compilation,
            "segment",
            model,
            () -> {
              List<String> names = parts.stream().map(part -> part.written().getName()).toList();
              return firstMatch(
                  Type.of(Kind.TEXT).oneOf(names),
                  names.stream().<Node>map(word -> new Literal(word, Origin.NONE)).toList());
            });
    grades =
        new Deferred<>(
            compilation,
            "grade",
            model,
            () ->
                compilation
                    .single(
                        compilation.parsed.root().getElements(),
                        GradeScale.class,
                        "a 'grades' block")
                    .map(
                        scale ->
                            new Bands(compilation, new Context(compilation.top))
                                .grades(scale, Broken.attempt(this::finalPd))));
  }

  /**
   * Declares the model's own adjustments, then the names inside segments. All other names must be
   * declared by now.
   */
  void declare() {
    Chain chain =
        new Chain(
            compilation, compilation.parsed.root().getElements(), compilation.top, merged::get);
    ending =
        new Deferred<>(
            compilation,
            "the final pd",
            compilation.nameOf(compilation.parsed.root()),
            () -> end(chain));
    List<Segment> all = compilation.elements(Segment.class);
    compilation.requireDistinct(all, Segment::getName, "The segment");
    all.forEach(this::declare);
    for (PdAssignment stray : compilation.elements(PdAssignment.class)) {
      compilation.report.add(
          Code.MISPLACED,
          compilation.keywordOf(stray),
          "A PD is set inside a segment.",
          "Write: segment All otherwise { pd = ... }");
    }
    if (all.isEmpty() && compilation.elements(PdAssignment.class).isEmpty()) {
      compilation.report.add(
          Code.NO_PD,
          compilation.nameOf(compilation.parsed.root()),
          "The model has no segment, so no row gets a PD.",
          "Add: segment All otherwise { pd = ... }");
    }
  }

  private void declare(Segment segment) {
    int position = parts.size();
    Location place = compilation.nameOf(segment);
    Deferred<Node> condition =
        new Deferred<>(
            compilation, "the condition of " + segment.getName(), place, () -> condition(segment));
    Deferred<Scope> scope =
        new Deferred<>(
            compilation,
            "the rows of " + segment.getName(),
            place,
            () -> new Scope(segment.getName(), member(position)));
    Namespace names = new Namespace(compilation, compilation.top, scope::get);
    compilation.values.declare(segment.getElements(), new Context(names), compilation.values::keep);
    Deferred<PdStep> start =
        new Deferred<>(
            compilation, "the pd of " + segment.getName(), place, () -> start(segment, names));
    Chain chain = new Chain(compilation, segment.getElements(), names, start::get);
    parts.add(
        new Part(
            segment,
            condition,
            names,
            new Deferred<>(
                compilation,
                "the segment " + segment.getName(),
                place,
                () -> {
                  List<PdStep> later = chain.steps();
                  Expression written = segment.getCondition();
                  return new SegmentPlan(
                      scope.get(),
                      written == null ? null : condition.get(),
                      Stream.concat(Stream.of(start.get()), later.stream()).toList(),
                      Compilation.origin(
                          place, written == null ? "" : compilation.parsed.textOf(written)));
                })));
  }

  private Node condition(Segment segment) {
    Expression written = segment.getCondition();
    return written == null
        ? Literal.TRUE
        : requireOwn(
            compilation.expressions.single(
                written, new Context(compilation.top), Kind.FLAG, "a condition"),
            written,
            "a segment's condition");
  }

  // A broken condition is reported on its own; what stands in the segment is still worth checking.
  private Node conditionOrStandIn(int position) {
    return Broken.attempt(parts.get(position).condition()::get)
        .orElseGet(() -> new Absent(Type.FLAG, UNTAKEN));
  }

  private Node member(int position) {
    Node member = conditionOrStandIn(position);
    for (int earlier = position - 1; earlier >= 0; earlier--) {
      member =
          Operation.implied(
              Operator.AND,
              Type.FLAG,
              Operation.implied(Operator.NOT, Type.FLAG, conditionOrStandIn(earlier)),
              member);
    }
    return member;
  }

  private PdStep start(Segment segment, Namespace names) {
    PdAssignment assignment =
        compilation
            .single(segment.getElements(), PdAssignment.class, "a pd")
            .orElseThrow(
                () ->
                    compilation.report.add(
                        Code.NO_PD,
                        compilation.nameOf(segment),
                        "The segment " + segment.getName() + " has no pd.",
                        "Add a line: pd = ..."));
    Node value =
        compilation.expressions.single(
            assignment.getValue(), new Context(names), Kind.NUMBER, "a PD");
    PdChecks.onPd(compilation, value, assignment.getValue(), "The PD");
    return PdStep.start(
        value,
        Compilation.origin(
            compilation.keywordOf(assignment), compilation.parsed.textOf(assignment.getValue())));
  }

  private Node firstMatch(Type type, List<Node> values) {
    Node result = new Absent(type, UNTAKEN);
    for (int i = values.size() - 1; i >= 0; i--) {
      result =
          parts.get(i).written().getCondition() == null
              ? values.get(i)
              : Operation.implied(
                  Operator.IF, type, parts.get(i).condition().get(), values.get(i), result);
    }
    return result;
  }

  private Ending end(Chain chain) {
    List<PdStep> steps = chain.steps();
    for (SegmentPlan segment : plans()) {
      for (PdStep own : segment.steps()) {
        steps.stream()
            .filter(step -> step.isLimit() && own.isLimit() && step.action() != own.action())
            .forEach(
                step ->
                    PdChecks.onLimits(
                        compilation,
                        own.action() == PdStep.Action.FLOOR ? own : step,
                        own.action() == PdStep.Action.FLOOR ? step : own));
      }
    }
    return new Ending(
        merged.get(),
        steps,
        new FinalPd(
            steps.isEmpty() ? merged.get() : steps.get(steps.size() - 1),
            new Origin(0, 0, 0, "pd")));
  }

  List<SegmentPlan> plans() {
    return Broken.each(parts, part -> part.plan().get());
  }

  Ending ending() {
    return requireNonNull(ending).get();
  }

  Node finalPd() {
    return ending().pd();
  }

  Node name() {
    return name.get();
  }

  Optional<Intervals> grades() {
    return grades.get();
  }

  List<Symbol> symbols() {
    return parts.stream()
        .flatMap(part -> part.names().own().stream())
        .filter(symbol -> symbol.declaration().eContainer() instanceof Segment)
        .toList();
  }

  List<Symbol> declaring(String wanted) {
    return symbols().stream().filter(symbol -> symbol.name().equals(wanted)).toList();
  }

  List<String> declaredNames() {
    return symbols().stream().map(Symbol::name).toList();
  }

  /**
   * Parents are computed before their children, so what finds them cannot wait for a parent's PD.
   */
  Node requireOwn(Node node, EObject written, String place) {
    if (node.level() == Node.Level.FAMILY) {
      throw compilation.report.add(
          Code.CYCLE,
          compilation.at(written),
          "%s depends on another obligor's final PD, which %s may not."
              .formatted(compilation.quote(written), place),
          "Use the related obligor's PD in a later step, such as an 'adjust'.");
    }
    return node;
  }

  void checkReach() {
    Broken.attempt(() -> Broken.each(parts, part -> part.condition().get()))
        .ifPresent(
            conditions ->
                new Reachability(
                        compilation, parts.stream().map(Part::written).toList(), conditions)
                    .check());
  }
}
