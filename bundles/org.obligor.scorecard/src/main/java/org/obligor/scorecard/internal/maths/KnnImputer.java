package org.obligor.scorecard.internal.maths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.MethodException;

/**
 * Fills each gap with the mean of the nearest rows that have the figure. NaN stands for a gap.
 *
 * <p>Rows are compared by the mean squared difference over the columns that both have, each column
 * in units of its standard deviation. Rows tied for the last place share its weight. Results are
 * the same to the last bit for any order of the sample.
 */
public final class KnnImputer {
  private final int neighbours;
  private final double[][] rows;
  private final double[] scales;
  private volatile @Nullable List<DonorTree> donors;

  private KnnImputer(int neighbours, double[][] rows, int width) {
    this.neighbours = neighbours;
    this.rows = rows;
    scales = IntStream.range(0, width).mapToDouble(c -> scale(column(rows, c))).toArray();
  }

  // Not built before the first gap: an imputer that is only fitted and stored has no use for them.
  private List<DonorTree> donors() {
    List<DonorTree> trees = donors;
    return trees != null ? trees : plant();
  }

  private synchronized List<DonorTree> plant() {
    List<DonorTree> trees = donors;
    if (trees == null) {
      trees = DonorTree.forest(rows, scales);
      donors = trees;
    }
    return trees;
  }

  /**
   * Learns from a sample.
   *
   * @param columns at least two arrays of equal length
   * @param neighbours how many rows to average; if fewer have the figure, all of those
   */
  public static KnnImputer fit(List<double[]> columns, int neighbours) {
    if (neighbours < 1) {
      throw new MethodException("knn needs at least 1 neighbour, not " + neighbours);
    }
    if (columns.size() < 2) {
      throw new MethodException(
          "knn finds similar rows by the other columns, so it needs at least two; add columns, or"
              + " use median for a single one");
    }
    int size = columns.get(0).length;
    for (double[] column : columns) {
      if (column.length != size) {
        throw new MethodException("the columns of the sample differ in length");
      }
      Figures.requireNoInfinity(column);
    }
    // Sorting fixes the order of every later sum. Adding 0.0 turns -0.0 into 0.0.
    List<double[]> rows = new ArrayList<>(size);
    for (int row = 0; row < size; row++) {
      double[] figures = new double[columns.size()];
      for (int column = 0; column < figures.length; column++) {
        figures[column] = columns.get(column)[row] + 0.0;
      }
      if (Figures.gaps(figures) < figures.length) {
        rows.add(figures);
      }
    }
    rows.sort(Arrays::compare);
    return new KnnImputer(neighbours, rows.toArray(double[][]::new), columns.size());
  }

  /**
   * The columns of the sample, with the rows in a canonical order and empty ones left out. Fitting
   * to them gives this imputer again.
   */
  public List<double[]> sample() {
    return IntStream.range(0, scales.length).mapToObj(c -> column(rows, c)).toList();
  }

  /**
   * Fills the gaps of one row in place. A gap stays if no row of the sample has both that figure
   * and one to compare by.
   *
   * @throws MethodException if there are gaps and none can be filled
   */
  public void fill(double[] figures) {
    Figures.requireRow(figures, scales.length);
    int gaps = Figures.gaps(figures);
    if (gaps == 0) {
      return;
    }
    if (gaps == figures.length) {
      throw new MethodException("the row has none of the figures by which knn finds similar rows");
    }
    // Taken before any gap is filled, so that no estimate rests on another.
    double[] point = new double[figures.length];
    Arrays.setAll(point, column -> figures[column] * scales[column]);
    for (int column = 0; column < figures.length; column++) {
      if (Double.isNaN(figures[column])) {
        Neighbourhood nearest = new Neighbourhood(point, Math.min(neighbours, rows.length));
        for (DonorTree tree : donors()) {
          tree.search(point, column, nearest);
        }
        figures[column] = nearest.mean();
      }
    }
    if (Figures.gaps(figures) == gaps) {
      throw new MethodException(
          "no row of the fitted sample has both this figure and another that this row has");
    }
  }

  private static double[] column(double[][] rows, int column) {
    double[] values = new double[rows.length];
    for (int row = 0; row < rows.length; row++) {
      values[row] = rows[row][column];
    }
    return values;
  }

  /** One over the standard deviation; 0 for a constant column, which tells no rows apart. */
  private static double scale(double[] column) {
    DoubleSummaryStatistics all = summary(column, value -> value);
    if (all.getCount() == 0 || Rounding.same(all.getMin(), all.getMax())) {
      return 0;
    }
    // In units of the largest value, no square can overflow.
    double unit = Math.max(-all.getMin(), all.getMax());
    double mean = summary(column, value -> value / unit).getAverage();
    double variance =
        summary(column, value -> (value / unit - mean) * (value / unit - mean)).getAverage();
    return 1 / (unit * Math.sqrt(variance));
  }

  private static DoubleSummaryStatistics summary(double[] column, DoubleUnaryOperator term) {
    DoubleSummaryStatistics terms = new DoubleSummaryStatistics();
    for (double value : column) {
      if (!Double.isNaN(value)) {
        terms.accept(term.applyAsDouble(value));
      }
    }
    return terms;
  }
}
