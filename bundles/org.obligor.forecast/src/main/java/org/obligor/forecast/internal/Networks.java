package org.obligor.forecast.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Parameters;
import org.obligor.forecast.internal.maths.nar.Architecture;
import org.obligor.forecast.internal.maths.nar.Candidate;
import org.obligor.forecast.internal.maths.nar.Network;
import org.obligor.forecast.internal.maths.nar.Selection;

/** The networks of a fitted step. In a fit file each array runs through all of them in turn. */
record Networks(String settings, List<Trained> all) {
  /**
   * The network of the longest fitted series that this one continues. A series is known by its
   * values and not by its obligor, so it never gets a network that has seen its future.
   */
  Optional<Trained> find(Assignment task) {
    double[] values = task.array();
    Comparator<Trained> nearest =
        Comparator.comparingInt(Trained::size).thenComparing(trained -> trained.isOf(values));
    return settings.equals(task.settings())
        ? all.stream().filter(trained -> trained.suits(values)).max(nearest)
        : Optional.empty();
  }

  Parameters addTo(Parameters parameters) {
    return parameters
        .with("settings", settings)
        .with("periods", each(t -> DoubleStream.of(t.trainingEnd(), t.seen().length, t.size())))
        .with("searches", each(t -> counts(t.selection())))
        .with(
            "leaders",
            each(t -> t.selection().leaders().stream().flatMapToDouble(Networks::figures)))
        .with("weights", each(t -> Arrays.stream(t.selection().network().weights())))
        .with("values", each(t -> Arrays.stream(t.seen())));
  }

  private double[] each(Function<Trained, DoubleStream> numbers) {
    return all.stream().flatMapToDouble(numbers).toArray();
  }

  private static DoubleStream counts(Selection found) {
    return DoubleStream.of(
        found.leaders().size(),
        found.trained(),
        found.uncorrelated(),
        found.accurate(),
        found.feasible());
  }

  private static DoubleStream figures(Candidate leader) {
    List<Integer> layers = leader.architecture().layers();
    return Stream.of(
            DoubleStream.of(leader.architecture().lags(), layers.size()),
            layers.stream().mapToDouble(Integer::doubleValue),
            DoubleStream.of(
                leader.trainingError(),
                leader.validationError(),
                leader.rSquared(),
                leader.ljungBoxP(),
                leader.feasible() ? 1 : 0))
        .flatMapToDouble(part -> part);
  }

  static Networks of(Parameters fitted) {
    Tape periods = new Tape(fitted, "periods");
    Tape searches = new Tape(fitted, "searches");
    Tape leaders = new Tape(fitted, "leaders");
    Tape weights = new Tape(fitted, "weights");
    Tape values = new Tape(fitted, "values");
    List<Trained> all = new ArrayList<>();
    while (periods.hasMore()) {
      int trainingEnd = periods.count(1);
      int seen = periods.count(trainingEnd + 1);
      int size = periods.count(seen + 1);
      List<Candidate> best = new ArrayList<>();
      for (int left = searches.count(1); left > 0; left--) {
        best.add(leader(leaders, trainingEnd));
      }
      Architecture shape = best.get(0).architecture();
      Selection selection =
          new Selection(
              new Network(shape, weights.take(shape.weights())),
              best,
              searches.count(1),
              searches.count(0),
              searches.count(0),
              searches.count(0));
      all.add(new Trained(values.take(seen), trainingEnd, size, selection));
    }
    Stream.of(searches, leaders, weights, values).forEach(Tape::requireEnd);
    return new Networks(fitted.text("settings"), all);
  }

  private static Candidate leader(Tape tape, int trainingEnd) {
    int lags = tape.count(1);
    if (lags >= trainingEnd) {
      throw tape.damaged();
    }
    List<Integer> layers = new ArrayList<>();
    for (int left = tape.count(1); left > 0; left--) {
      layers.add(tape.count(1));
    }
    double[] figures = tape.take(5);
    return new Candidate(
        new Architecture(lags, layers),
        figures[0],
        figures[1],
        figures[2],
        figures[3],
        figures[4] == 1);
  }

  /** Reads an array that may have been edited, piece by piece. */
  private static final class Tape {
    private final String name;
    private final double[] numbers;
    private int at;

    Tape(Parameters fitted, String name) {
      this.name = name;
      numbers = fitted.numbers(name);
      if (!Arrays.stream(numbers).allMatch(Double::isFinite)) {
        throw damaged();
      }
    }

    boolean hasMore() {
      return at < numbers.length;
    }

    double[] take(int count) {
      if (count < 0 || count > numbers.length - at) {
        throw damaged();
      }
      at += count;
      return Arrays.copyOfRange(numbers, at - count, at);
    }

    int count(int least) {
      double number = take(1)[0];
      if (number < least || number != (int) number) {
        throw damaged();
      }
      return (int) number;
    }

    void requireEnd() {
      if (hasMore()) {
        throw damaged();
      }
    }

    MethodException damaged() {
      return new MethodException("the fitted parameter " + name + " does not fit the others");
    }
  }
}
