package org.obligor.tables.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.Notation;

/**
 * What the cells of one column show about its notation. A notation is one of the numbers below.
 * Cells are tallied by their sort: which notations read them, and which of those disagree.
 */
final class Evidence {
  static final int POINT = 0;
  static final int COMMA = 1;

  static final int YEAR_FIRST = 0;
  static final int DAY_FIRST = 1;
  static final int MONTH_FIRST = 2;

  /** The sort of a cell that tells nothing. */
  static final int NEUTRAL = 0;

  private static final int DISAGREE = 3;
  private static final int LARGER_WITH_POINT = 1 << 6;
  private static final int SORTS = 1 << 7;

  /** The first cell of its sort. */
  record Witness(String cell, int line) {}

  /** All cells of one sort, in a form that can be sent to another machine. */
  record Sighting(int sort, int count, String cell, int line) implements Serializable {}

  private final int notations;
  private final long[] counts = new long[SORTS];
  private final @Nullable Witness[] witnesses = new Witness[SORTS];

  Evidence(int notations) {
    this.notations = notations;
  }

  static int of(Notation.DateOrder order) {
    return switch (order) {
      case YMD -> YEAR_FIRST;
      case DMY -> DAY_FIRST;
      case MDY -> MONTH_FIRST;
    };
  }

  /** From a cell's value under each notation, with NaN where it has none. */
  static int sort(double... values) {
    int sort = 0;
    for (int a = 0; a < values.length; a++) {
      if (!Double.isNaN(values[a])) {
        sort |= 1 << a;
        for (int b = 0; b < a; b++) {
          sort |= values[a] != values[b] && !Double.isNaN(values[b]) ? disagreement(a, b) : 0;
        }
      }
    }
    if (values.length == 2 && Math.abs(values[POINT]) > Math.abs(values[COMMA])) {
      sort |= LARGER_WITH_POINT;
    }
    return sort == (1 << values.length) - 1 ? NEUTRAL : sort;
  }

  private static int disagreement(int a, int b) {
    return a == b ? 0 : 1 << (DISAGREE + a + b - 1);
  }

  void add(int sort, String cell, int line) {
    if (sort != NEUTRAL && counts[sort]++ == 0) {
      witnesses[sort] = new Witness(cell, line);
    }
  }

  /** Counts cells that come after one of their sort that was added. */
  void addMore(int sort, int count) {
    counts[sort] += count;
  }

  /** Adds that of later rows. */
  void addAll(Evidence later) {
    for (int sort = 0; sort < SORTS; sort++) {
      witnesses[sort] = counts[sort] == 0 ? later.witnesses[sort] : witnesses[sort];
      counts[sort] += later.counts[sort];
    }
  }

  List<Sighting> sightings() {
    List<Sighting> seen = new ArrayList<>();
    for (int sort = 0; sort < SORTS; sort++) {
      Witness first = witnesses[sort];
      if (first != null) {
        seen.add(new Sighting(sort, (int) counts[sort], first.cell, first.line));
      }
    }
    return seen;
  }

  int notations() {
    return notations;
  }

  boolean isEmpty() {
    return first(sort -> true) == null;
  }

  /** The notations that read the most cells, as bits. */
  int leading() {
    long most = -1;
    int leading = 0;
    for (int notation = 0; notation < notations; notation++) {
      long read = 0;
      for (int sort = 0; sort < SORTS; sort++) {
        read += ((sort >> notation) & 1) * counts[sort];
      }
      leading = read > most ? 1 << notation : read == most ? leading | (1 << notation) : leading;
      most = Math.max(most, read);
    }
    return leading;
  }

  /** A cell that one notation reads, and the other does not. */
  @Nullable Witness proof(int of, int against) {
    return first(sort -> ((sort >> of) & 1) == 1 && ((sort >> against) & 1) == 0);
  }

  /** A cell that both read, with different results. */
  @Nullable Witness twofold(int a, int b) {
    return first(sort -> (sort & disagreement(a, b)) != 0);
  }

  /** Whether there is a cell such as 1,234. */
  boolean hasTwofoldComma() {
    return first(sort -> (sort & LARGER_WITH_POINT) != 0) != null;
  }

  private @Nullable Witness first(IntPredicate wanted) {
    Witness first = null;
    for (int sort = 0; sort < SORTS; sort++) {
      Witness witness = witnesses[sort];
      if (witness != null && wanted.test(sort) && (first == null || witness.line < first.line)) {
        first = witness;
      }
    }
    return first;
  }
}
