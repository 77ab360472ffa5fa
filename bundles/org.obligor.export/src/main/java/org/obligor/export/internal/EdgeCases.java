package org.obligor.export.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.export.internal.Edges.Rule;
import org.obligor.export.internal.Population.Member;

/** Test rows on and next to the edges of a program. */
final class EdgeCases {
  /** A percentile has a knot for each value of its sample. */
  static final int MOST_KNOTS = 1000;

  private static final int IDEAL = 4;
  private static final int TRIES = 8;
  private static final int TRIES_TO_REACH = 3;

  private final List<Reading> readings;
  private final Population population;
  private final Map<String, Set<Node>> needs = new HashMap<>();
  private final Set<List<Object>> done = new HashSet<>();
  private final List<TestCase> cases = new ArrayList<>();
  private final Random random = new Random(0);
  private int reached;
  private int unreached;
  private int skipped;

  EdgeCases(Program program, Plan plan, Population population, Monitor monitor) {
    this.population = population;
    readings = program.readings();
    plan.segments().forEach(segment -> needs.put(segment.name(), plan.behind(segment)));
    for (Edges edges : program.edges()) {
      List<Double> all =
          edges.at().stream()
              .filter(at -> done.add(List.of(edges.subject(), at, edges.rule(), edges.node())))
              .toList();
      List<Double> taken = Population.spread(all, MOST_KNOTS);
      skipped += all.size() - taken.size();
      Seeker seeker = new Seeker(edges.subject(), readings, column -> true);
      Map<Obligor, Double> starts = new LinkedHashMap<>();
      concerned(edges, seeker).forEach(start -> starts.put(start, seeker.valueOf(start)));
      for (double at : taken) {
        monitor.stopIfCancelled();
        cover(edges, at, seeker, starts);
      }
    }
  }

  List<TestCase> cases() {
    return cases;
  }

  Coverage coverage() {
    return new Coverage(reached, unreached, skipped);
  }

  /** Those with a value, and if possible with a PD in a segment that needs it. */
  private List<Obligor> concerned(Edges edges, Seeker seeker) {
    Comparator<Member> fitness =
        Comparator.comparing(
                (Member member) ->
                    needs
                        .getOrDefault(String.valueOf(member.segment()), Set.of())
                        .contains(edges.node()))
            .thenComparing(Member::hasPd);
    List<Member> valued =
        population.members().stream()
            .filter(member -> Double.isFinite(seeker.valueOf(member.obligor())))
            .toList();
    return valued.stream()
        .max(fitness)
        .map(best -> valued.stream().filter(member -> fitness.compare(member, best) == 0))
        .orElse(Stream.empty())
        .map(Member::obligor)
        .toList();
  }

  private void cover(Edges edges, double at, Seeker seeker, Map<Obligor, Double> starts) {
    List<Obligor> order = new ArrayList<>(starts.keySet());
    Collections.shuffle(order, random);
    order.stream()
        .min(Comparator.comparingDouble(start -> Math.abs(starts.getOrDefault(start, 0.0) - at)))
        .ifPresent(nearest -> order.add(0, nearest));
    Set<Obligor> kept = Set.of();
    int best = 0;
    for (int i = 0;
        i < Math.min(order.size(), best == 0 ? TRIES_TO_REACH : TRIES) && best < IDEAL;
        i++) {
      Set<Obligor> found = around(edges, at, seeker, order.get(i));
      int merit = merit(found, edges, at, seeker);
      if (merit > best) {
        best = merit;
        kept = found;
      }
    }
    reached += kept.isEmpty() ? 0 : 1;
    unreached += kept.isEmpty() ? 1 : 0;
    for (Obligor obligor : kept) {
      cases.add(new TestCase(purpose(edges, at, seeker.valueOf(obligor)), obligor, Map.of()));
      // The far side of a condition may be a segment that the portfolio lacks.
      if (edges.rule() == Rule.EXACT && edges.dividend() == null) {
        population.add(obligor);
      }
    }
  }

  /** Rows are best if the edge changes their outcome, and next if one of them is right on it. */
  private int merit(Set<Obligor> found, Edges edges, double at, Seeker seeker) {
    boolean matters = found.stream().map(population::outcome).distinct().count() > 1;
    boolean hit =
        !allowsHit(edges) || found.stream().anyMatch(each -> isOn(seeker.valueOf(each), at));
    return found.isEmpty() ? 0 : IDEAL - (matters ? 0 : 2) - (hit ? 0 : 1);
  }

  // Where the last digits depend on the program, no row may hang on them.
  private static boolean allowsHit(Edges edges) {
    return !edges.subject().approximate || edges.rule() != Rule.EXACT;
  }

  private static boolean isOn(double value, double at) {
    return Math.abs(value - at) <= Seeker.CLOSE * Math.abs(at);
  }

  private Set<Obligor> around(Edges edges, double at, Seeker seeker, Obligor start) {
    Set<Obligor> found = new LinkedHashSet<>();
    List<Obligor> on = seeker.reach(start, at);
    if (on.isEmpty()) {
      return found;
    }
    boolean rough = edges.subject().approximate;
    if (allowsHit(edges)) {
      found.addAll(on);
    }
    double digit = at == 0 || rough ? 1e-9 * (at == 0 ? 1 : Math.abs(at)) : twelfthDigit(at);
    double[] offsets =
        rough || at == 0 || edges.rule() != Rule.ROUNDED
            ? new double[] {-digit, digit}
            : new double[] {-digit, -digit / 25, digit / 25, digit};
    for (int i = 0; i < offsets.length && on.size() == 1; i++) {
      found.addAll(seeker.reach(on.get(0), at + offsets[i]));
    }
    if (edges.dividend() != null && on.size() == 1 && !rough) {
      Seeker dividend = new Seeker(edges.dividend(), readings, column -> !seeker.changes(column));
      Stream.of(-1.0, 0.0, 1.0).forEach(sign -> found.addAll(dividend.reach(on.get(0), sign)));
    }
    return found.stream()
        .filter(population::isStable)
        .sorted(Comparator.comparingDouble(seeker::valueOf))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static double twelfthDigit(double value) {
    BigDecimal decimal = new BigDecimal(Numbers.roundTrip(value));
    return Double.parseDouble("1e" + (decimal.precision() - decimal.scale() - 12));
  }

  private static String purpose(Edges edges, double at, double value) {
    String side = isOn(value, at) ? "at" : value < at ? "below" : "above";
    return "line %s, %s: %s %s"
        .formatted(
            edges.origin().line(),
            Words.oneLine(edges.origin().text()),
            edges.dividend() != null ? "divisor " + side : side,
            Numbers.exact(at));
  }
}
