package org.obligor.language.internal.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.plan.Absent;
import org.obligor.engine.internal.plan.CallResult;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.plan.PdStep;
import org.obligor.engine.internal.plan.Type;
import org.obligor.engine.method.Kind;
import org.obligor.model.Adjustment;
import org.obligor.model.Ceiling;
import org.obligor.model.Expression;
import org.obligor.model.Floor;
import org.obligor.model.ModelElement;
import org.obligor.model.PdLimit;

/** The adjustments, floor and ceiling of a segment or of the model, each fed by the one before. */
final class Chain {
  private final Compilation compilation;
  private final Namespace names;
  private final Supplier<Node> start;
  private final List<Supplier<PdStep>> adjustments = new ArrayList<>();
  private final Optional<Floor> floor;
  private final Optional<Ceiling> ceiling;
  private final boolean capped;

  Chain(
      Compilation compilation, List<ModelElement> elements, Namespace names, Supplier<Node> start) {
    this.compilation = compilation;
    this.names = names;
    this.start = start;
    floor = compilation.single(elements, Floor.class, "a floor");
    ceiling = compilation.single(elements, Ceiling.class, "a ceiling");
    capped = ceiling.isPresent() || !compilation.elements(Ceiling.class).isEmpty();
    for (Adjustment adjustment : Compilation.ofType(elements, Adjustment.class)) {
      int position = adjustments.size();
      compilation.values.refuseFixedName(adjustment.getName(), adjustment);
      Symbol symbol =
          names.declare(adjustment.getName(), adjustment, () -> adjust(adjustment, position));
      adjustments.add(() -> (PdStep) Named.unwrap(((Binding.Value) symbol.binding().get()).node()));
    }
  }

  List<PdStep> steps() {
    Optional<List<PdStep>> adjusted = Broken.attempt(() -> Broken.each(adjustments, Supplier::get));
    Optional<Node> incoming = Broken.attempt(() -> before(adjustments.size()));
    Node last = incoming.orElseGet(Chain::standIn);
    Context context = new Context(names, last, false);
    List<PdLimit> limits = Stream.<PdLimit>concat(floor.stream(), ceiling.stream()).toList();
    List<Node> bounds =
        Broken.each(
            limits,
            limit ->
                probability(
                    compilation.expressions.compile(limit.getValue(), context),
                    limit.getValue(),
                    limit instanceof Floor ? "floor" : "ceiling"));
    List<PdStep> limited = new ArrayList<>();
    for (int i = 0; i < limits.size(); i++) {
      Origin origin = compilation.origin(limits.get(i));
      PdStep step =
          limits.get(i) instanceof Floor
              ? PdStep.floor(last, bounds.get(i), capped, origin)
              : PdStep.ceiling(last, bounds.get(i), i > 0 ? bounds.get(0) : null, origin);
      compilation.sources.put(step, limits.get(i));
      limited.add(step);
      last = step;
    }
    if (limited.size() == 2) {
      PdChecks.onLimits(compilation, limited.get(0), limited.get(1));
    }
    return Stream.concat(
            adjusted.filter(steps -> incoming.isPresent()).orElseThrow(Broken::new).stream(),
            limited.stream())
        .toList();
  }

  // Lets a step be checked although the PD that feeds it is broken.
  private static Node standIn() {
    return new Absent(Type.PD, Cause.missing("no PD"));
  }

  private Node before(int position) {
    return position == 0 ? start.get() : adjustments.get(position - 1).get();
  }

  private Node probability(Node node, Expression written, String what) {
    PdChecks.onPd(
        compilation,
        compilation.expressions.typing().single(node, written, Kind.NUMBER, "a " + what),
        written,
        "The " + what);
    return node;
  }

  private Binding adjust(Adjustment adjustment, int position) {
    Optional<Node> incoming = Broken.attempt(() -> before(position));
    Context context = new Context(names, incoming.orElseGet(Chain::standIn), false);
    Expression written = adjustment.getValue();
    Values values = compilation.values;
    Map<String, CallResult> results = new LinkedHashMap<>(values.resultsOf(written, context));
    Optional<String> first = results.keySet().stream().findFirst();
    Node value =
        probability(
            first
                .<Node>map(results::remove)
                .orElseGet(() -> compilation.expressions.compile(written, context)),
            written,
            "PD");
    if (incoming.isEmpty()) {
      throw new Broken();
    }
    String text = compilation.parsed.textOf(written);
    PdStep step =
        PdStep.adjust(
            adjustment.getName(),
            incoming.get(),
            value,
            capped,
            Compilation.origin(compilation.nameOf(adjustment), text));
    Node named =
        values.name(adjustment, Named.Role.ADJUST, step, text, context, values::keep).node();
    Map<String, Node> all = new LinkedHashMap<>();
    first.ifPresent(name -> all.put(name, named));
    all.putAll(values.nameResults(adjustment, Named.Role.ADJUST, results, context, values::keep));
    return new Binding.Value(named, all);
  }
}
