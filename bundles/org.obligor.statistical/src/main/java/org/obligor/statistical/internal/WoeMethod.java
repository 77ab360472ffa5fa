package org.obligor.statistical.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.ClosedForm;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Estimator;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.Exhibit.Heading;
import org.obligor.engine.method.Exportable;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.RowFunction;
import org.obligor.engine.method.Sample;
import org.obligor.statistical.internal.maths.Binning;
import org.obligor.statistical.internal.maths.Bins;
import org.obligor.statistical.internal.maths.Outcomes;
import org.obligor.statistical.internal.maths.RiskShape;
import org.obligor.statistical.internal.maths.WeightOfEvidence;
import org.osgi.service.component.annotations.Component;

/** {@code woe}: the weight of evidence of a value's bin. */
@Component(service = Method.class)
public final class WoeMethod implements Estimator, Exportable {
  private static final Argument SHAPE =
      Calls.shape("Left out, it is rising or falling, whichever tells more.").with(Trait.OPTIONAL);
  private static final Argument BINS =
      Calls.setting(Argument.number("bins", "The most intervals to find."))
          .within(Range.closed(2, Binning.GROUPS))
          .with(Trait.WHOLE)
          .orElse(8);
  private static final Argument LEAST_SHARE =
      Calls.setting(
              Argument.number(
                  "least_share",
                  "The least share of the ordinary values that an interval must hold to be found."))
          .within(Range.closed(0, 0.5))
          .orElse(0.05);
  private static final Argument EDGES =
      Calls.setting(
              Argument.list(
                  "edges", "Your own edges, ascending. Then bins and least_share play no part."))
          .with(Trait.OPTIONAL);
  private static final Argument SPECIAL =
      Calls.setting(
              Argument.list(
                  "special", "Values, such as a code of -999, that each get a bin of their own."))
          .within(Range.ALL)
          .with(Trait.OPTIONAL);

  static final Result WOE =
      Result.number(
          "woe",
          Range.FINITE,
          "ln(the bin's share of the survivors / its share of the defaults). Higher is safer.");
  static final Result BIN = Result.text("bin", "The bin, as in the fitted table.");
  static final Result LOWER_EDGE =
      Result.number("lower_edge", "Where the bin starts; missing if the value is.");
  static final Result UPPER_EDGE =
      Result.number("upper_edge", "Where the next starts. A special value is both its edges.");
  static final Result DEFAULT_RATE =
      Result.number(
          TransformMethod.DEFAULT_RATE.name(), Range.PROBABILITY, "That of the bin in the sample.");
  static final Result INFORMATION_VALUE =
      Result.number(
          "information_value",
          Range.NOT_NEGATIVE,
          "Over all bins, Σ (share of the survivors − share of the defaults) × woe.");

  private static final Declaration DECLARATION =
      Declaration.of("woe", "Cuts a ratio into bins, and gives each its weight of evidence.")
          .arguments(Calls.RATIO, SHAPE, BINS, LEAST_SHARE, EDGES, SPECIAL, Calls.OUTCOME)
          .results(WOE, BIN, LOWER_EDGE, UPPER_EDGE, DEFAULT_RATE, INFORMATION_VALUE)
          .formula(
              "The values are cut into 50 groups of about equal size, never through a tie, at the"
                  + " numbers with the fewest digits. Of all ways to join them into intervals that"
                  + " have the shape, the least share, a default and a survivor, the one with the"
                  + " highest information value is taken. If that is a single interval, but one"
                  + " edge sets apart rows that lack an outcome of which they would expect five,"
                  + " that edge is taken. Missing has its own bin. Only a bin without a default or"
                  + " without a survivor is smoothed: with d defaults in n rows and the sample's"
                  + " default rate p, its rate is (d + m × p) / (n + m), where m = 1 / min(p, 1 −"
                  + " p). So an empty bin has a woe of 0, and a row in it gets a warning.")
          .assumptions(
              "An interval includes its lower edge, and the outer ones their infinity. Values meet"
                  + " edges after rounding to 12 significant digits.",
              "Your own edges are refused if the default rates do not have the shape.",
              "The information value flatters bins that were found on the same outcomes.",
              "Rows without an outcome are left out. At least 5 defaults and 5 survivors remain.")
          .source(Calls.SCORECARD_PRACTICE)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Parameters fit(Sample sample) {
    double[] values = sample.numbers(Calls.RATIO);
    double[] outcomes = Calls.outcomesUnlessInvalid(sample, Calls.RATIO);
    double[] specials = Calls.numbers(sample, SPECIAL);
    List<RiskShape> shapes =
        sample.has(SHAPE)
            ? List.of(RiskShape.of(Calls.text(sample, SHAPE)))
            : List.of(RiskShape.RISING, RiskShape.FALLING);
    Bins bins =
        sample.has(EDGES)
            ? new Bins(Calls.numbers(sample, EDGES), specials)
            : new Binning(
                    values,
                    outcomes,
                    specials,
                    (int) Calls.number(sample, BINS),
                    Calls.number(sample, LEAST_SHARE))
                .best(shapes);
    WeightOfEvidence evidence = WeightOfEvidence.count(bins, values, outcomes);
    evidence.requireShape(shapes);
    return Stored.withOutcomes(
        Parameters.NONE.with(EDGES.name(), bins.edges()).with(SPECIAL.name(), bins.specials()),
        evidence.counts());
  }

  private static WeightOfEvidence read(Parameters fitted) {
    Bins bins = new Bins(fitted.numbers(EDGES.name()), fitted.numbers(SPECIAL.name()));
    return new WeightOfEvidence(bins, Stored.outcomes(fitted, bins.missing() + 1));
  }

  @Override
  public RowFunction apply(Parameters fitted) {
    WeightOfEvidence evidence = read(fitted);
    Bins bins = evidence.bins();
    int size = evidence.counts().size();
    double[] weights = IntStream.range(0, size).mapToDouble(evidence::weight).toArray();
    double[] rates = IntStream.range(0, size).mapToDouble(evidence::defaultRate).toArray();
    List<String> names = IntStream.range(0, size).mapToObj(bins::name).toList();
    double informationValue = evidence.informationValue();
    return row -> {
      int bin = row.has(Calls.RATIO) ? bins.of(row.number(Calls.RATIO)) : bins.missing();
      row.set(WOE, weights[bin]);
      row.set(BIN, names.get(bin));
      row.set(DEFAULT_RATE, rates[bin]);
      row.set(INFORMATION_VALUE, informationValue);
      if (bin != bins.missing()) {
        row.set(LOWER_EDGE, bins.lowerEdge(bin));
        row.set(UPPER_EDGE, bins.upperEdge(bin));
      }
      if (evidence.counts().get(bin).rows() == 0) {
        row.warn(
            Calls.unseen(
                row, (bin < bins.intervals() ? "in " : "") + names.get(bin), "a woe of 0"));
      }
    };
  }

  @Override
  public void describe(Parameters fitted, ClosedForm form) {
    CurveForms.woe(read(fitted), form);
  }

  @Override
  public List<Exhibit> exhibits(Parameters fitted, Function<Argument, List<String>> labels) {
    WeightOfEvidence evidence = read(fitted);
    List<List<Object>> rows = new ArrayList<>();
    for (int bin = 0; bin < evidence.counts().size(); bin++) {
      Outcomes count = evidence.counts().get(bin);
      rows.add(
          line(
              evidence.bins().name(bin),
              count,
              evidence.weight(bin),
              evidence.information(bin),
              count.rows() == 0 ? "empty" : count.isOneSided() ? "smoothed" : ""));
    }
    rows.add(line("All", evidence.sample(), Double.NaN, evidence.informationValue(), ""));
    return List.of(
        new Exhibit.Table(
            "Weight of evidence",
            List.of(
                Heading.text("Bin"),
                Heading.count("Rows"),
                Heading.count("Defaults"),
                Heading.percent("Default rate"),
                Heading.number("WoE"),
                Heading.number("Information value"),
                Heading.text("Note")),
            rows));
  }

  private static List<Object> line(
      String bin, Outcomes count, double weight, double information, String note) {
    return List.of(
        bin, count.rows(), count.defaults(), count.defaultRate(), weight, information, note);
  }
}
