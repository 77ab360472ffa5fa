package org.obligor.engine.method;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A named result that a method declares, and the handle with which it sets the value on a {@link
 * Row}.
 *
 * <p>Results are immutable and compared by identity: build each once, in a constant.
 */
public final class Result {
  private final String name;
  private final String meaning;
  private final Kind kind;
  private final boolean series;
  private final Range range;
  private final List<String> choices;
  private final @Nullable Measure measure;
  private final @Nullable Argument basis;
  private @Nullable Argument measureFrom;
  private int years = 1;

  private Result(
      String name,
      String meaning,
      Kind kind,
      boolean series,
      Range range,
      List<String> choices,
      @Nullable Measure measure,
      @Nullable Argument basis) {
    this.name = name;
    this.meaning = meaning;
    this.kind = kind;
    this.series = series;
    this.range = range;
    this.choices = choices;
    this.measure = measure;
    this.basis = basis;
  }

  /** Any number. */
  public static Result number(String name, String meaning) {
    return number(name, Range.ALL, meaning);
  }

  /**
   * A number in a known range. Intervals on it need cover no more, and the engine holds the method
   * to it.
   */
  public static Result number(String name, Range range, String meaning) {
    return new Result(name, meaning, Kind.NUMBER, false, range, List.of(), null, null);
  }

  /** An amount, in the currency of the call's amounts. */
  public static Result money(String name, Argument inCurrencyOf, String meaning) {
    return new Result(name, meaning, Kind.NUMBER, false, Range.ALL, List.of(), null, inCurrencyOf);
  }

  /** A one-year PD. */
  public static Result pd(String name, Measure measure, String meaning) {
    return new Result(
        name, meaning, Kind.NUMBER, false, Range.PROBABILITY, List.of(), measure, null);
  }

  /** A PD over a fixed number of years. */
  public static Result pd(String name, Measure measure, int years, String meaning) {
    Result result = pd(name, measure, meaning);
    result.years = years;
    return result;
  }

  /** A PD whose horizon in years is an argument. */
  public static Result pd(String name, Measure measure, Argument horizon, String meaning) {
    return new Result(
        name, meaning, Kind.NUMBER, false, Range.PROBABILITY, List.of(), measure, horizon);
  }

  /** A PD of the same measure and horizon as the one that the method was given. */
  public static Result adjustedPd(String name, Argument incoming, String meaning) {
    return new Result(
        name, meaning, Kind.NUMBER, false, Range.PROBABILITY, List.of(), null, incoming);
  }

  /**
   * This PD with its own horizon, but in the measure of a PD that the method was given. The
   * declared measure holds if no method made that one.
   */
  public Result inMeasureOf(Argument incoming) {
    if (measure == null) {
      throw new IllegalArgumentException(name + " is not a PD with a horizon of its own");
    }
    Result result = new Result(name, meaning, kind, series, range, choices, measure, basis);
    result.measureFrom = incoming;
    result.years = years;
    return result;
  }

  /** Present for a result made by {@link #inMeasureOf}. */
  public Optional<Argument> measureFrom() {
    return Optional.ofNullable(measureFrom);
  }

  /** A text; one of the choices, if any are given. */
  public static Result text(String name, String meaning, String... choices) {
    return new Result(name, meaning, Kind.TEXT, false, Range.ALL, List.of(choices), null, null);
  }

  /** True or false. */
  public static Result flag(String name, String meaning) {
    return new Result(name, meaning, Kind.FLAG, false, Range.ALL, List.of(), null, null);
  }

  /** A series of numbers. */
  public static Result series(String name, String meaning) {
    return new Result(name, meaning, Kind.NUMBER, true, Range.ALL, List.of(), null, null);
  }

  /**
   * A series with one number for each item of a list argument. Explanations show it item by item.
   */
  public static Result perItem(String name, Argument list, String meaning) {
    return new Result(name, meaning, Kind.NUMBER, true, Range.ALL, List.of(), null, list);
  }

  /** The list of a result made by {@link #perItem}. */
  public Optional<Argument> itemsOf() {
    return Optional.ofNullable(series ? basis : null);
  }

  public String name() {
    return name;
  }

  /** One or two sentences for manuals and hovers. */
  public String meaning() {
    return meaning;
  }

  public Kind kind() {
    return kind;
  }

  public boolean isSeries() {
    return series;
  }

  public Range range() {
    return range;
  }

  /** The texts that can occur; empty if that is not known. */
  public List<String> choices() {
    return choices;
  }

  /** Present for a PD that the method makes itself. */
  public Optional<Measure> measure() {
    return Optional.ofNullable(measure);
  }

  /** The argument that gives such a PD's horizon; if empty, the horizon is {@link #years}. */
  public Optional<Argument> horizon() {
    return Optional.ofNullable(measure == null ? null : basis);
  }

  /** The horizon of such a PD, unless an argument gives it. */
  public int years() {
    return years;
  }

  /** The argument whose currency, or whose measure and horizon, the result keeps. */
  public Optional<Argument> inheritsFrom() {
    return Optional.ofNullable(measure == null && !series ? basis : null);
  }

  @Override
  public String toString() {
    return name;
  }
}
