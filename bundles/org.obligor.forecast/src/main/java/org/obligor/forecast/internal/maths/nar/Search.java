package org.obligor.forecast.internal.maths.nar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Work;

/**
 * A search for the best network. It never looks at the test period.
 *
 * @param lags the most that are tried; so too the layers, and the neurons in each
 * @param budget the most networks to train; a larger grid is sampled
 * @param leastRSquared over the validation period, to pass the filters
 */
public record Search(
    int lags, int layers, int neurons, int budget, long seed, double leastRSquared) {
  private static final int LEADERS = 5;

  public Search {
    if (Math.min(Math.min(lags, layers), Math.min(neurons, budget)) < 1
        || layers > Architecture.MOST_LAYERS) {
      throw new MethodException("a search needs a lag, a neuron, a budget and one to three layers");
    }
  }

  /**
   * Trains and judges the networks. The result does not depend on how the work is spread.
   *
   * @param steps how far a forecast must stay within the limits
   * @param what starts the lines of progress
   */
  public Selection on(SplitSeries series, int steps, Limits limits, Work work, String what) {
    List<Architecture> grid = architectures(series.usableLags(lags));
    List<Candidate> all =
        work.map(
            what,
            grid.size(),
            i -> Candidate.of(Training.train(series, grid.get(i), seed), series, steps, limits));
    List<Candidate> uncorrelated = all.stream().filter(Candidate::isUncorrelated).toList();
    List<Candidate> accurate = uncorrelated.stream().filter(this::isAccurate).toList();
    List<Candidate> leaders = ranked(all).stream().limit(LEADERS).toList();
    return new Selection(
        // Training the winner again is cheaper than keeping the weights of thousands.
        Training.train(series, leaders.get(0).architecture(), seed),
        leaders,
        all.size(),
        uncorrelated.size(),
        accurate.size(),
        (int) accurate.stream().filter(Candidate::feasible).count());
  }

  private boolean isAccurate(Candidate candidate) {
    return candidate.rSquared() >= leastRSquared;
  }

  /** The best first, of those that pass the filters or else of the feasible ones or else of all. */
  List<Candidate> ranked(List<Candidate> all) {
    List<Candidate> sound =
        all.stream().filter(Candidate::isUncorrelated).filter(this::isAccurate).toList();
    List<Candidate> field = sound.stream().anyMatch(Candidate::feasible) ? sound : all;
    Comparator<Candidate> byValidation = Comparator.comparingDouble(Candidate::validationError);
    List<Candidate> feasible = field.stream().filter(Candidate::feasible).toList();
    Comparator<Candidate> order =
        Collections.min(field, byValidation).feasible()
            ? byValidation
            : Comparator.comparingDouble(Candidate::meanError);
    return (feasible.isEmpty() ? field : feasible).stream().sorted(order).toList();
  }

  /** Each depth gets an equal share of the budget, or deep networks would take nearly all of it. */
  List<Architecture> architectures(int mostLags) {
    List<Architecture> grid = new ArrayList<>();
    Random random = random(seed);
    int size = mostLags;
    for (int depth = 1; depth <= layers; depth++) {
      size = Math.multiplyExact(size, neurons);
      int depthsLeft = layers - depth + 1;
      int share = Math.min(size, (budget - grid.size() + depthsLeft - 1) / depthsLeft);
      Set<Integer> drawn = new TreeSet<>();
      while (drawn.size() < share) {
        drawn.add(share == size ? drawn.size() : random.nextInt(size));
      }
      for (int number : drawn) {
        List<Integer> widths = new ArrayList<>();
        for (int rest = number / mostLags; widths.size() < depth; rest /= neurons) {
          widths.add(rest % neurons + 1);
        }
        grid.add(new Architecture(number % mostLags + 1, widths));
      }
    }
    return grid;
  }

  /** Random's numbers are fixed by its specification, but start alike for neighbouring seeds. */
  static Random random(long seed) {
    long spread = seed * 0x9E3779B97F4A7C15L;
    return new Random(spread ^ (spread >>> 29));
  }
}
