package org.obligor.statistical.internal.maths;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obligor.engine.maths.Decimals;
import org.obligor.engine.method.MethodException;

/**
 * What the bin of a value says about default.
 *
 * @param counts the outcomes of the sample in each bin
 */
public record WeightOfEvidence(Bins bins, List<Outcomes> counts) {
  public WeightOfEvidence {
    counts = List.copyOf(counts);
    if (counts.size() != bins.missing() + 1) {
      throw new MethodException("each fitted bin must have its rows and defaults");
    }
    Outcomes.total(counts).requireEnough();
  }

  /** NaN is a missing value; rows whose outcome is NaN are left out. */
  public static WeightOfEvidence count(Bins bins, double[] values, double[] outcomes) {
    int[] rows = new int[bins.missing() + 1];
    int[] defaults = new int[rows.length];
    for (int row = 0; row < values.length; row++) {
      if (!Double.isNaN(outcomes[row])) {
        int bin = bins.of(values[row]);
        rows[bin]++;
        defaults[bin] += Outcomes.isDefault(outcomes[row]) ? 1 : 0;
      }
    }
    return new WeightOfEvidence(
        bins,
        IntStream.range(0, rows.length).mapToObj(i -> new Outcomes(rows[i], defaults[i])).toList());
  }

  public Outcomes sample() {
    return Outcomes.total(counts);
  }

  /** As observed, but smoothed in a bin that has no default or no survivor. */
  public double defaultRate(int bin) {
    Outcomes count = counts.get(bin);
    return count.isOneSided() ? count.rateDrawnTo(sample()) : count.defaultRate();
  }

  /** ln(the bin's share of the survivors / its share of the defaults). Higher is safer. */
  public double weight(int bin) {
    return weight(defaultRate(bin), sample());
  }

  static double weight(double defaultRate, Outcomes sample) {
    return Link.LOGIT.index(sample.defaultRate()) - Link.LOGIT.index(defaultRate);
  }

  /** The bin's part of the information value. */
  public double information(int bin) {
    return counts.get(bin).excessOfSurvivorsIn(sample()) * weight(bin);
  }

  public double informationValue() {
    return IntStream.range(0, counts.size()).mapToDouble(this::information).sum();
  }

  /** Refuses intervals whose default rates have none of the shapes. Empty ones do not count. */
  public void requireShape(List<RiskShape> shapes) {
    int[] filled =
        IntStream.range(0, bins.intervals()).filter(bin -> counts.get(bin).rows() > 0).toArray();
    double[] rates = IntStream.of(filled).mapToDouble(this::defaultRate).toArray();
    if (shapes.stream().noneMatch(shape -> shape.describes(rates))) {
      throw new MethodException(
          "the default rates of the bins do not have the shape %s: %s; move or drop an edge, or give another shape"
              .formatted(
                  shapes.stream()
                      .map(shape -> '"' + shape.word() + '"')
                      .collect(Collectors.joining(" or ")),
                  IntStream.of(filled)
                      .mapToObj(bin -> Decimals.percent(defaultRate(bin)) + " in " + bins.name(bin))
                      .collect(Collectors.joining(", "))));
    }
  }
}
