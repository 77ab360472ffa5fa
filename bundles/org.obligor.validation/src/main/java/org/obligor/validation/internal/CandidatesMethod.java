package org.obligor.validation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Shape;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exhibit.Table;
import org.obligor.engine.method.Findings;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Statistic;
import org.osgi.service.component.annotations.Component;

/** {@code candidates}: ranks ratios by group, power and correlation, to choose factors from. */
@Component(service = Method.class)
public final class CandidatesMethod implements Statistic {
  private static final int BINS = 10;

  private static final Argument GROUPS =
      Argument.of(
              "groups",
              Kind.TEXT,
              Shape.LIST,
              "A group for each value, such as \"leverage\". At most one of a group is suggested.")
          .with(Trait.OPTIONAL, Trait.CONSTANT);
  private static final Argument LIMIT =
      Constants.number(
              "correlation",
              Range.PROBABILITY,
              "The largest rank correlation, without its sign, between two suggested values.")
          .orElse(0.7);

  private static final Result POWER =
      Result.number("power", Power.SIGNED, "That of the best value.");
  private static final Result BEST = Result.text("best", "The value with the most power.");
  private static final Result SUGGESTED =
      Result.text("suggested", "The suggested values, strongest first.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "candidates", "Ranks ratios by group, power and correlation, to choose factors from.")
          .arguments(Factors.VALUES, GROUPS, LIMIT, Cases.OUTCOME)
          .results(POWER, BEST, SUGGESTED)
          .formula(
              "A value is cut into ten bins of equal count, and one for its gaps. Its power is the"
                  + " accuracy ratio of the bins' default rates, so a U shape and a telling gap"
                  + " count. The plain accuracy ratio, on the rows that have the value, is negative"
                  + " if higher is safer. From the most power down, a value is suggested unless one"
                  + " of its group is already, or one that it is too correlated with.")
          .assumptions(
              "The power is measured on the rows that set the bins' rates. With few defaults even"
                  + " noise gets some: about 10% with 300 defaults, and 30% with 30. A warning"
                  + " names the suggested values that noise would match one time in twenty.",
              "Factors chosen on all rows have seen the outcomes that k_fold holds back.")
          .build();

  private record Candidate(
      int index,
      String name,
      String group,
      double present,
      double power,
      double luck,
      double accuracyRatio) {}

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void evaluate(Evidence run, Findings findings) {
    Factors factors = Factors.of(run, 1);
    List<String> groups = groups(run, factors);
    Cases cases = Cases.of(run, findings);
    List<Candidate> ranked =
        IntStream.range(0, factors.size())
            .mapToObj(i -> measure(factors, i, groups.get(i), cases))
            .sorted(Comparator.comparingDouble(candidate -> -candidate.power()))
            .toList();
    double[][] correlations = factors.rankCorrelations();
    double limit = Constants.read(run, LIMIT);
    List<Candidate> suggested = new ArrayList<>();
    // By group, in the order of each one's best.
    Map<String, List<List<Object>>> rows = new LinkedHashMap<>();
    for (Candidate candidate : ranked) {
      double[] with = correlations[candidate.index()];
      Optional<String> objection = objection(candidate, suggested, with, limit);
      if (objection.isEmpty()) {
        suggested.add(candidate);
      }
      rows.computeIfAbsent(candidate.group(), group -> new ArrayList<>())
          .add(row(candidate, ranked, with, objection.orElse("yes")));
    }
    String doubtful =
        suggested.stream()
            .filter(candidate -> candidate.power() <= candidate.luck())
            .map(Candidate::name)
            .collect(Collectors.joining(", "));
    if (!doubtful.isEmpty()) {
      findings.warn(
          "with %s, noise could show as much power as %s"
              .formatted(Phrases.count(cases.defaults(), "default"), doubtful));
    }
    findings.set(POWER, ranked.get(0).power());
    findings.set(BEST, ranked.get(0).name());
    findings.set(
        SUGGESTED, suggested.stream().map(Candidate::name).collect(Collectors.joining(", ")));
    findings.show(table(rows.values().stream().flatMap(List::stream).toList(), run.has(GROUPS)));
  }

  private static List<String> groups(Evidence run, Factors factors) {
    if (!run.has(GROUPS)) {
      return Collections.nCopies(factors.size(), "");
    }
    List<String> groups =
        run.textLists(GROUPS).stream().map(texts -> Objects.toString(texts[0], "")).toList();
    if (groups.size() != factors.size()) {
      throw new MethodException(
          "it needs a group for each of %s, and has %s"
              .formatted(Phrases.count(factors.size(), "value"), groups.size()));
    }
    return groups;
  }

  private static Candidate measure(Factors factors, int index, String group, Cases cases) {
    double[] values = factors.columns().get(index);
    Grouping bins = cases.classes("Bin", values, BINS);
    double[] rates =
        cases.split(bins).stream()
            .mapToDouble(bin -> (double) bin.defaults() / bin.size())
            .toArray();
    Cases present = cases.where(row -> !Double.isNaN(values[row]));
    return new Candidate(
        index,
        factors.names().get(index),
        group,
        (double) present.size() / cases.size(),
        cases
            .power(
                IntStream.range(0, values.length).mapToDouble(row -> rates[bins.of(row)]).toArray())
            .accuracyRatio(),
        luck((int) Arrays.stream(rates).filter(rate -> !Double.isNaN(rate)).count(), cases),
        present.accuracyRatio(values));
  }

  /**
   * The power that noise passes about one time in twenty. The spread of its bins' rates is
   * chi-squared, and normal rates have a mean difference of 2 / √π standard deviations.
   */
  private static double luck(int bins, Cases cases) {
    if (bins < 2) {
      return 0;
    }
    double spread = new ChiSquaredDistribution(bins - 1.0).inverseCumulativeProbability(0.95);
    double others = 1 - (double) cases.defaults() / cases.size();
    return Math.sqrt(spread / (Math.PI * cases.defaults() * others));
  }

  private static Optional<String> objection(
      Candidate candidate, List<Candidate> suggested, double[] correlations, double limit) {
    if (candidate.power() == 0) {
      return Optional.of("no power");
    }
    for (Candidate other : suggested) {
      if (!candidate.group().isEmpty() && candidate.group().equals(other.group())) {
        return Optional.of("no: group has " + other.name());
      }
      if (Math.abs(correlations[other.index()]) > limit) {
        return Optional.of("no: like " + other.name());
      }
    }
    return Optional.empty();
  }

  private static List<Object> row(
      Candidate candidate, List<Candidate> ranked, double[] correlations, String verdict) {
    Optional<Candidate> closest =
        ranked.subList(0, ranked.indexOf(candidate)).stream()
            .filter(stronger -> !Double.isNaN(correlations[stronger.index()]))
            .max(Comparator.comparingDouble(stronger -> Math.abs(correlations[stronger.index()])));
    return List.of(
        candidate.group(),
        candidate.name(),
        candidate.present(),
        candidate.power(),
        candidate.accuracyRatio(),
        closest.map(Candidate::name).orElse(""),
        closest.map(stronger -> correlations[stronger.index()]).orElse(Double.NaN),
        verdict);
  }

  private static Table table(List<List<Object>> rows, boolean grouped) {
    List<Heading> headings =
        List.of(
            Heading.text("Group"),
            Heading.text("Value"),
            Heading.percent("Present"),
            Heading.percent("Power"),
            Heading.percent("Accuracy ratio"),
            Heading.text("Closest stronger"),
            Heading.number("Correlation"),
            Heading.text("Suggested"));
    int first = grouped ? 0 : 1;
    return new Table(
        "Candidate factors",
        headings.subList(first, headings.size()),
        rows.stream().map(row -> row.subList(first, row.size())).toList());
  }
}
