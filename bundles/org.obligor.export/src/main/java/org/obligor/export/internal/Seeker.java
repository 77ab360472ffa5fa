package org.obligor.export.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.obligor.engine.method.Kind;

/** Changes an obligor's figures, one at a time, until a term has a wanted value. */
final class Seeker {
  /** A figure, and by how much the term then exceeds what is wanted. */
  private record Point(double x, double excess) {}

  private static final double[] LADDER =
      IntStream.rangeClosed(-6, 15)
          .mapToDouble(power -> Double.parseDouble("1e" + power))
          .flatMap(size -> DoubleStream.of(-size, 0, size))
          .distinct()
          .sorted()
          .toArray();
  private static final double[] MULTIPLES = {0.25, 0.5, 0.75, 1.25, 1.5, 2, 4};
  private static final double[] DAYS = {-25_567, 0, 10_957, 18_262, 21_915, 47_482, 120_530};

  /** Nearer than this share of it, a value counts as reached. */
  static final double CLOSE = 2e-14;

  private static final int SWEEPS = 2;
  private static final int SAFE_DIGITS = 9;

  private final Interpreter term;
  private final List<Reading> readings;
  private final int[] columns;

  /** It changes only the columns that are free. */
  Seeker(Term subject, List<Reading> readings, IntPredicate free) {
    this.readings = readings;
    term = new Interpreter(subject, readings);
    columns =
        IntStream.of(term.columns())
            .filter(free)
            .filter(column -> kind(column) == Kind.NUMBER || kind(column) == Kind.DATE)
            .toArray();
  }

  private Kind kind(int column) {
    return readings.get(column).field().kind();
  }

  boolean changes(int column) {
    return IntStream.of(columns).anyMatch(own -> own == column);
  }

  double valueOf(Obligor obligor) {
    return term.number(obligor);
  }

  /** One obligor with the value; or two, if the term jumps over it; or none. */
  List<Obligor> reach(Obligor start, double wanted) {
    Obligor obligor = start;
    List<Obligor> jump = List.of();
    for (int turn = 0; !isClose(valueOf(obligor) - wanted, wanted); turn++) {
      if (turn == SWEEPS * columns.length) {
        return jump;
      }
      int column = columns[turn % columns.length];
      Trial trial = new Trial(obligor, column, wanted);
      List<Point> ends = trial.cross();
      if (!ends.isEmpty() && !isClose(trial.best.excess, wanted)) {
        jump =
            List.of(
                obligor.with(column, trial.rounded(ends.get(0).x, SAFE_DIGITS, RoundingMode.FLOOR)),
                obligor.with(
                    column, trial.rounded(ends.get(1).x, SAFE_DIGITS, RoundingMode.CEILING)));
      }
      obligor = obligor.with(column, trial.shortest());
    }
    return List.of(obligor);
  }

  private static boolean isClose(double excess, double wanted) {
    return Math.abs(excess) <= CLOSE * Math.abs(wanted);
  }

  /** The search along one column. */
  private final class Trial {
    private final Obligor obligor;
    private final int column;
    private final double wanted;
    private final Point start;
    private Point best = new Point(Double.NaN, Double.NaN);

    Trial(Obligor obligor, int column, double wanted) {
      this.obligor = obligor;
      this.column = column;
      this.wanted = wanted;
      start = at((Double) obligor.get(column));
      best = start;
    }

    private Point at(double x) {
      Point point = new Point(x, valueOf(obligor.with(column, x)) - wanted);
      if (Math.abs(point.excess) < Math.abs(best.excess)) {
        best = point;
      }
      return point;
    }

    /** Two neighbouring figures between which the term passes the wanted value, or none. */
    List<Point> cross() {
      double[] ladder =
          kind(column) == Kind.DATE
              ? DAYS
              : DoubleStream.concat(
                      DoubleStream.of(LADDER),
                      DoubleStream.of(MULTIPLES).map(factor -> factor * start.x))
                  .filter(Double::isFinite)
                  .sorted()
                  .toArray();
      int above = (int) Arrays.stream(ladder).filter(x -> x <= start.x).count();
      Point up = start;
      Point down = start;
      for (int step = 0; step < ladder.length && best.excess != 0; step++) {
        if (above + step < ladder.length) {
          Point next = at(ladder[above + step]);
          if (straddle(up, next)) {
            return narrow(up, next);
          }
          up = next;
        }
        if (above - step > 0) {
          Point next = at(ladder[above - step - 1]);
          if (straddle(next, down)) {
            return narrow(next, down);
          }
          down = next;
        }
      }
      return List.of();
    }

    private boolean straddle(Point a, Point b) {
      return Math.signum(a.excess) * Math.signum(b.excess) < 0;
    }

    private List<Point> narrow(Point left, Point right) {
      Point low = left;
      Point high = right;
      while (best.excess != 0) {
        double x =
            kind(column) == Kind.DATE ? Math.floor((low.x + high.x) / 2) : (low.x + high.x) / 2;
        // Figures next to 0 would only test the databases' patience with underflow.
        if (x == low.x || x == high.x || (x != 0 && Math.abs(x) < 1e-30)) {
          break;
        }
        Point middle = at(x);
        if (Double.isNaN(middle.excess)) {
          return List.of();
        }
        if (straddle(low, middle)) {
          high = middle;
        } else {
          low = middle;
        }
      }
      return List.of(low, high);
    }

    /** The figure with the fewest digits that does as well as the best. */
    double shortest() {
      Point found = best;
      for (int digits = 1; digits < 17 && !found.equals(start); digits++) {
        for (RoundingMode mode : List.of(RoundingMode.FLOOR, RoundingMode.CEILING)) {
          Point point = at(rounded(found.x, digits, mode));
          if (Math.abs(point.excess) <= Math.abs(found.excess)) {
            return point.x;
          }
        }
      }
      return found.x;
    }

    double rounded(double x, int digits, RoundingMode mode) {
      return Double.isFinite(x) && kind(column) != Kind.DATE
          ? BigDecimal.valueOf(x).round(new MathContext(digits, mode)).doubleValue()
          : x;
    }
  }
}
