package org.obligor.engine.method;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * A table or chart that a method offers to reviewers. Reports and views show it without knowing the
 * method.
 */
public sealed interface Exhibit {
  String title();

  /** How the values under a heading are shown. */
  enum Format {
    TEXT,
    COUNT,
    NUMBER,
    PERCENT,
    /** Days since 1970, as {@link LocalDate#toEpochDay} gives them. */
    DATE
  }

  /** The name of a column or axis. */
  record Heading(String name, Format format) {
    public static Heading text(String name) {
      return new Heading(name, Format.TEXT);
    }

    public static Heading count(String name) {
      return new Heading(name, Format.COUNT);
    }

    public static Heading number(String name) {
      return new Heading(name, Format.NUMBER);
    }

    /** For fractions. */
    public static Heading percent(String name) {
      return new Heading(name, Format.PERCENT);
    }

    /** For days since 1970. */
    public static Heading date(String name) {
      return new Heading(name, Format.DATE);
    }
  }

  /** Each row has one String or Number per heading; NaN is an empty cell. */
  record Table(String title, List<Heading> headings, List<List<Object>> rows) implements Exhibit {
    public Table {
      headings = List.copyOf(headings);
      rows = rows.stream().map(List::copyOf).toList();
      for (List<Object> row : rows) {
        if (row.size() != headings.size()
            || !row.stream().allMatch(cell -> cell instanceof String || cell instanceof Number)) {
          throw new IllegalArgumentException("the row " + row + " does not fit the table " + title);
        }
      }
    }
  }

  /** Curves on two axes. A few hundred points per curve are enough. */
  record Chart(String title, Heading x, Heading y, List<Curve> curves) implements Exhibit {
    public Chart {
      curves = List.copyOf(curves);
    }
  }

  /**
   * A value for each pair of an x and a y, shown as a colour. The cells are all of one size,
   * however the xs and ys are spaced.
   *
   * @param xs from left to right
   * @param ys from the bottom up
   * @param values for each y, one value per x; NaN is an empty cell
   */
  record HeatMap(
      String title,
      Heading x,
      Heading y,
      Heading value,
      List<Double> xs,
      List<Double> ys,
      List<List<Double>> values)
      implements Exhibit {
    public HeatMap {
      xs = List.copyOf(xs);
      ys = List.copyOf(ys);
      values = values.stream().map(List::copyOf).toList();
      int width = xs.size();
      if (values.size() != ys.size() || values.stream().anyMatch(row -> row.size() != width)) {
        throw new IllegalArgumentException("the values do not fit the heat map " + title);
      }
    }
  }

  /** How a curve is drawn. A guide is a faint line to compare with, such as a diagonal. */
  enum Style {
    LINE,
    POINTS,
    GUIDE
  }

  /** Points in the order in which they are joined. */
  record Curve(String name, Style style, List<Point> points, Optional<Band> band) {
    public Curve {
      points = List.copyOf(points);
    }

    public Curve(String name, Style style, List<Point> points) {
      this(name, style, points, Optional.empty());
    }

    /** This curve with a band around it. */
    public Curve within(Band around) {
      return new Curve(name, style, points, Optional.of(around));
    }
  }

  /**
   * An area in a pale shade of its curve's colour.
   *
   * @param name says what it covers, such as "90% interval"
   * @param intervals from left to right
   */
  record Band(String name, List<Interval> intervals) {
    public Band {
      intervals = List.copyOf(intervals);
    }
  }

  /** How far a band reaches at one x. All three are finite. */
  record Interval(double x, double low, double high) {}

  /**
   * Both coordinates are finite.
   *
   * @param label a word or two that is drawn beside a single point, such as its grade; may be empty
   */
  record Point(double x, double y, String label) {
    public Point(double x, double y) {
      this(x, y, "");
    }

    /** For an axis of dates. */
    public static Point on(LocalDate date, double y) {
      return new Point((double) date.toEpochDay(), y);
    }
  }
}
