package org.obligor.engine.method;

import java.util.List;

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
    PERCENT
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

  /** How a curve is drawn. A guide is a faint line to compare with, such as a diagonal. */
  enum Style {
    LINE,
    POINTS,
    GUIDE
  }

  /** Points in the order in which they are joined. */
  record Curve(String name, Style style, List<Point> points) {
    public Curve {
      points = List.copyOf(points);
    }
  }

  /**
   * Both coordinates are finite.
   *
   * @param label a word or two that is drawn beside a single point, such as its grade; may be empty
   */
  record Point(double x, double y, String label) {
    public Point(double x, double y) {
      this(x, y, "");
    }
  }
}
