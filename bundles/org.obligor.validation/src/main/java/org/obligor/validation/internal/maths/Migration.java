package org.obligor.validation.internal.maths;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.obligor.engine.maths.Normal;

/** Moves between grades, which run from 0 for the best. */
public final class Migration {
  private final int[][] counts;

  /** A square matrix of obligors: a row per earlier grade, and a column per later one. */
  public Migration(int[][] counts) {
    if (Arrays.stream(counts).anyMatch(row -> row.length != counts.length)) {
      throw new IllegalArgumentException("the matrix must be square");
    }
    this.counts = Arrays.stream(counts).map(int[]::clone).toArray(int[][]::new);
  }

  public int obligors(int from) {
    return Arrays.stream(counts[from]).sum();
  }

  /** Of the obligors of one grade; NaN if it had none. */
  public double share(int from, int to) {
    return (double) counts[from][to] / obligors(from);
  }

  /** The share of all obligors that kept their grade. */
  public double unchanged() {
    return (double) grades().map(grade -> counts[grade][grade]).sum()
        / grades().map(this::obligors).sum();
  }

  /** The matrix weighted bandwidth of the moves to worse grades; NaN if there are none. */
  public double upperBandwidth() {
    return bandwidth(1);
  }

  /** The same for the moves to better grades. */
  public double lowerBandwidth() {
    return bandwidth(-1);
  }

  private double bandwidth(int direction) {
    double moved = 0;
    double farthest = 0;
    for (int from = 0; from < counts.length; from++) {
      for (int to = from + direction; to >= 0 && to < counts.length; to += direction) {
        moved += (double) Math.abs(to - from) * counts[from][to];
        farthest += (double) Math.max(counts.length - 1 - from, from) * counts[from][to];
      }
    }
    return moved / farthest;
  }

  /**
   * Small if this move is more frequent than the one that is a grade shorter. NaN on the diagonal,
   * and where the difference has no variance.
   */
  public double pValue(int from, int to) {
    if (from == to) {
      return Double.NaN;
    }
    // In counts, so that a variance of zero is exactly zero.
    double nearer = counts[from][to - Integer.signum(to - from)];
    double lead = nearer - counts[from][to];
    double variance = nearer + counts[from][to] - lead * lead / obligors(from);
    return variance > 0 ? Normal.cdf(lead / Math.sqrt(variance)) : Double.NaN;
  }

  private IntStream grades() {
    return IntStream.range(0, counts.length);
  }
}
