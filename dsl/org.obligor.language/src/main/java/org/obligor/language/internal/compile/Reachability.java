package org.obligor.language.internal.compile;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obligor.engine.internal.plan.CallResult;
import org.obligor.engine.internal.plan.Literal;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Operation;
import org.obligor.engine.internal.plan.Type;
import org.obligor.engine.internal.run.Constants;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Range;
import org.obligor.language.internal.Location;
import org.obligor.model.Segment;

/**
 * Finds segments that no row can reach, by trying every combination of flags, categories and
 * stretches between literal thresholds. Any other condition counts as free to be true or false, so
 * a segment is never reported wrongly.
 */
final class Reachability {
  private static final long MOST_CASES = 20_000;

  private final Compilation compilation;
  private final List<Segment> segments;
  private final List<Predicate<Map<String, Object>>> tests;
  private final Map<String, Set<Object>> domains = new LinkedHashMap<>();

  private int size;

  Reachability(Compilation compilation, List<Segment> segments, List<Node> conditions) {
    this.compilation = compilation;
    this.segments = segments;
    tests = conditions.stream().map(this::test).toList();
  }

  void check() {
    boolean[] reached = new boolean[segments.size() + 1];
    boolean small =
        domains.values().stream().mapToDouble(Set::size).reduce(1, (a, b) -> a * b) <= MOST_CASES;
    if (small) {
      explore(List.copyOf(domains.keySet()), new HashMap<>(), reached);
    }
    Segment otherwise = null;
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      Location place = compilation.nameOf(segment);
      if (otherwise != null) {
        compilation.report.add(
            Code.UNREACHABLE_SEGMENT,
            place,
            "No row can reach %s, since %s takes all that are left."
                .formatted(segment.getName(), otherwise.getName()),
            "Move the segment with 'otherwise' to the end.");
      } else if (segment.getCondition() == null) {
        otherwise = segment;
        if (small && !reached[i]) {
          compilation.report.add(
              Code.IDLE_SEGMENT,
              place,
              "The segments above leave no row for " + segment.getName() + ".",
              "Remove it, and write 'otherwise' on the one before. A row whose condition is missing"
                  + " fails; it does not come here.");
        }
      } else if (small && !reached[i]) {
        compilation.report.add(
            Code.UNREACHABLE_SEGMENT,
            place,
            "No row can reach "
                + segment.getName()
                + ": its condition never holds, or an earlier segment takes all its rows.",
            "Correct the condition, or move the segment up; the first match takes a row.");
      }
    }
    if (otherwise == null && !segments.isEmpty()) {
      compilation.report.add(
          Code.NO_OTHERWISE,
          compilation.nameOf(segments.get(segments.size() - 1)),
          "No segment says 'otherwise', so a row that meets no condition fails.",
          "Write 'otherwise' in place of the last condition, or add a segment with it.");
    }
  }

  private void explore(List<String> open, Map<String, Object> values, boolean[] reached) {
    if (open.isEmpty()) {
      reached[
              IntStream.range(0, tests.size())
                  .filter(i -> tests.get(i).test(values))
                  .findFirst()
                  .orElse(tests.size())] =
          true;
      return;
    }
    for (Object value : requireNonNull(domains.get(open.get(0)))) {
      values.put(open.get(0), value);
      explore(open.subList(1, open.size()), values, reached);
    }
  }

  // A run may set a parameter, so its name is not looked through.
  private static Node inner(Node node) {
    return node instanceof Named named && named.role() != Named.Role.PARAMETER
        ? inner(named.value())
        : node;
  }

  private Predicate<Map<String, Object>> test(Node condition) {
    Node node = inner(condition);
    if (node instanceof Literal) {
      boolean value = new Constants().number(node) == 1;
      return values -> value;
    }
    // The count keeps names that build on one another from blowing the formula up.
    if (node instanceof Operation operation && size++ < 1000) {
      List<Node> operands = node.inputs();
      Optional<Predicate<Map<String, Object>>> test =
          switch (operation.operator()) {
            case NOT -> Optional.of(test(operands.get(0)).negate());
            case AND -> Optional.of(test(operands.get(0)).and(test(operands.get(1))));
            case OR -> Optional.of(test(operands.get(0)).or(test(operands.get(1))));
            case EQUAL -> comparison(operands, order -> order == 0);
            case UNEQUAL -> comparison(operands, order -> order != 0);
            case LESS -> comparison(operands, order -> order < 0);
            case AT_MOST -> comparison(operands, order -> order <= 0);
            case GREATER -> comparison(operands, order -> order > 0);
            case AT_LEAST -> comparison(operands, order -> order >= 0);
            default -> Optional.empty();
          };
      if (test.isPresent()) {
        return test.get();
      }
    }
    String variable = variable(node, List.of(0.0, 1.0));
    return values -> Objects.equals(values.get(variable), 1.0);
  }

  private Optional<Predicate<Map<String, Object>>> comparison(
      List<Node> operands, IntPredicate holds) {
    boolean swapped = inner(operands.get(0)) instanceof Literal;
    Node subject = inner(operands.get(swapped ? 1 : 0));
    if (!(inner(operands.get(swapped ? 0 : 1)) instanceof Literal literal)
        || subject instanceof Literal) {
      return Optional.empty();
    }
    Object threshold = new Constants().column(literal).identity(0);
    Type type = subject.type();
    if (threshold instanceof Double number) {
      Range range = type.kind() == Kind.FLAG ? Range.PROBABILITY : type.range();
      Stream<Double> near =
          type.kind() == Kind.FLAG
              ? Stream.empty()
              : Stream.of(Math.nextDown(number), number, Math.nextUp(number))
                  .filter(range::contains);
      String variable =
          variable(subject, Stream.concat(near, Stream.of(range.low(), range.high())).toList());
      return Optional.of(
          values ->
              holds.test(
                  (swapped ? -1 : 1)
                      * Double.compare(
                          (Double) requireNonNull(values.get(variable)) + 0.0, number)));
    }
    // A misspelt category is reported as that, so it counts as possible. The number stands for any
    // other text.
    String variable =
        variable(
            subject,
            Stream.concat(
                    Stream.of(threshold),
                    type.choices().isEmpty() ? Stream.of(0.0) : type.choices().stream())
                .toList());
    return Optional.of(values -> holds.test(threshold.equals(values.get(variable)) ? 0 : 1));
  }

  private String variable(Node node, List<?> values) {
    String text = node instanceof Named named ? named.name() : node.origin().text();
    String key =
        text.isEmpty()
            ? "#" + domains.size()
            : node instanceof CallResult result ? text + "#" + result.index() : text;
    domains.computeIfAbsent(key, name -> new LinkedHashSet<>()).addAll(values);
    return key;
  }
}
