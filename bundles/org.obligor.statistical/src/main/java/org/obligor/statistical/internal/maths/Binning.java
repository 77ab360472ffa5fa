package org.obligor.statistical.internal.maths;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.maths.Decimals;

/** Finds the bins with the highest information value under a shape, by dynamic programming. */
public final class Binning {
  /** The values are first cut into so many groups, which bins then join. */
  public static final int GROUPS = 50;

  /** Bins that end with the groups from one up to, but without, another. */
  private record Path(
      int from, int to, double rate, boolean risen, double information, @Nullable Path before) {}

  private final WeightOfEvidence groups;
  private final Outcomes sample;
  private final int size;
  private final int mostBins;
  private final double leastRows;

  /**
   * NaN is a missing value; rows whose outcome is NaN are left out.
   *
   * @param leastShare of the rows that have an ordinary value, for each interval
   */
  public Binning(
      double[] values, double[] outcomes, double[] specials, int mostBins, double leastShare) {
    Bins whole = new Bins(new double[0], specials);
    Tally ordinary =
        new Tally(
            Arrays.stream(values).map(value -> whole.of(value) == 0 ? value : Double.NaN).toArray(),
            outcomes);
    ordinary.present().requireEnough();
    groups = WeightOfEvidence.count(new Bins(candidates(ordinary), specials), values, outcomes);
    sample = groups.sample();
    size = groups.bins().intervals();
    this.mostBins = mostBins;
    leastRows = Decimals.atEdgePrecision(leastShare * ordinary.present().rows());
  }

  private static double[] candidates(Tally tally) {
    int[] cuts = tally.cuts(GROUPS);
    return IntStream.range(1, cuts.length - 1)
        .mapToDouble(
            i ->
                plainest(
                    Decimals.atEdgePrecision(tally.value(cuts[i] - 1)),
                    Decimals.atEdgePrecision(tally.value(cuts[i]))))
        .filter(Double::isFinite)
        .distinct()
        .toArray();
  }

  /** The number with the fewest digits that is above one value and at most another. */
  private static double plainest(double below, double above) {
    if (below < 0 && above >= 0) {
      return 0;
    }
    double top = Double.isFinite(above) ? above : 2 * below + 1;
    for (int digits = 1; digits < 12 && Double.isFinite(top); digits++) {
      double edge =
          BigDecimal.valueOf(top).round(new MathContext(digits, RoundingMode.FLOOR)).doubleValue();
      if (edge > below) {
        return edge;
      }
    }
    return above;
  }

  /**
   * The best bins of any of the shapes. Each interval has a default and a survivor, unless that
   * would leave a value which parts the two with a single interval.
   */
  public Bins best(List<RiskShape> shapes) {
    Path best =
        shapes.stream()
            .flatMap(this::completePaths)
            .max(Comparator.comparingDouble(Path::information))
            .orElseThrow();
    double[] edges =
        Stream.iterate(best, path -> path != null && path.from > 0, Path::before)
            .mapToDouble(path -> groups.bins().lowerEdge(path.from))
            .sorted()
            .toArray();
    return new Bins(edges.length > 0 ? edges : separation(shapes), groups.bins().specials());
  }

  /** The edge that sets most rows apart as all survivors or all defaults, if that is no luck. */
  private double[] separation(List<RiskShape> shapes) {
    double[] edges = {};
    double most = Outcomes.FEWEST;
    for (int cut = 1; cut < size; cut++) {
      Outcomes below = Outcomes.total(groups.counts().subList(0, cut));
      Outcomes above = Outcomes.total(groups.counts().subList(cut, size));
      double rate = below.plus(above).defaultRate();
      double absent = absent(below, rate) + absent(above, rate);
      if (absent >= most
          && Math.min(below.rows(), above.rows()) >= leastRows
          && shapes.stream()
              .anyMatch(shape -> shape.allows(below.defaultRate(), above.defaultRate(), false))) {
        most = absent;
        edges = new double[] {groups.bins().lowerEdge(cut)};
      }
    }
    return edges;
  }

  /** How many rows of an outcome that a bin lacks it would have at this default rate. */
  private static double absent(Outcomes bin, double rate) {
    return bin.isOneSided() ? bin.rows() * (bin.defaults() == 0 ? rate : 1 - rate) : 0;
  }

  private Stream<Path> completePaths(RiskShape shape) {
    List<Path> complete = new ArrayList<>();
    List<Path> paths = List.of(new Path(0, 0, Double.NaN, false, 0, null));
    for (int bins = 0; bins < mostBins && !paths.isEmpty(); bins++) {
      paths = extended(paths, shape);
      paths.stream().filter(path -> path.to == size).forEach(complete::add);
    }
    return complete.stream();
  }

  /**
   * With one more bin. What may follow depends only on that bin and on whether rates have risen.
   */
  private List<Path> extended(List<Path> paths, RiskShape shape) {
    @Nullable Path[] best = new Path[2 * size * size];
    for (Path path : paths) {
      Outcomes bin = Outcomes.NONE;
      for (int last = path.to; last < size; last++) {
        bin = bin.plus(groups.counts().get(last));
        double rate = bin.defaultRate();
        if (bin.isOneSided()
            || bin.rows() < leastRows
            || rate == path.rate
            || !shape.allows(path.rate, rate, path.risen)) {
          continue;
        }
        boolean risen = path.risen || rate > path.rate;
        double information =
            path.information
                + bin.excessOfSurvivorsIn(sample) * WeightOfEvidence.weight(rate, sample);
        int slot = 2 * (path.to * size + last) + (risen ? 1 : 0);
        Path rival = best[slot];
        if (rival == null || information > rival.information) {
          best[slot] = new Path(path.to, last + 1, rate, risen, information, path);
        }
      }
    }
    List<Path> kept = new ArrayList<>();
    for (Path path : best) {
      if (path != null) {
        kept.add(path);
      }
    }
    return kept;
  }
}
