package org.obligor.engine.internal.plan;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Range;

/**
 * What is known of a value before any data is read.
 *
 * @param range where numbers lie
 * @param choices the texts that can occur; empty if any can
 * @param currency of an amount, if declared
 */
public record Type(
    Kind kind, boolean series, Range range, List<String> choices, @Nullable String currency) {
  public static final Type NUMBER = of(Kind.NUMBER);
  public static final Type FLAG = of(Kind.FLAG);
  public static final Type PD = NUMBER.within(Range.PROBABILITY);

  public static Type of(Kind kind) {
    return new Type(kind, false, Range.ALL, List.of(), null);
  }

  public Type asSeries(boolean many) {
    return new Type(kind, many, range, choices, currency);
  }

  public Type within(Range known) {
    return new Type(kind, series, known, choices, currency);
  }

  public Type oneOf(List<String> known) {
    return new Type(kind, series, range, known, currency);
  }

  public Type in(@Nullable String known) {
    return new Type(kind, series, range, choices, known);
  }

  /** The type of a value that is either of this or of the other, which has the same kind. */
  public Type or(Type other) {
    return new Type(
        kind,
        series || other.series,
        Range.closed(
            Math.min(range.low(), other.range.low()), Math.max(range.high(), other.range.high())),
        choices.isEmpty() || other.choices.isEmpty()
            ? List.of()
            : Stream.concat(choices.stream(), other.choices.stream()).distinct().toList(),
        currency != null ? currency : other.currency);
  }

  /** "a number", "a series of dates". */
  public String inWords() {
    return series ? "a series of " + kind.word() + "s" : "a " + kind.word();
  }
}
