package org.obligor.engine.method;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.text.Words;

/**
 * An argument that a method declares, and the handle with which it reads the value from a {@link
 * Row} or {@link Sample}.
 *
 * <p>Arguments are immutable and compared by identity: build each once, in a constant.
 */
public final class Argument {
  /** How many values an argument has for one obligor. */
  public enum Shape {
    /** One. */
    VALUE,
    /** As many as the obligor has rows in a table. */
    SERIES,
    /** One for each item of a list written in the model. */
    LIST
  }

  /** What the engine does for an argument besides checking its type and range. */
  public enum Trait {
    /** May be left out of a call. */
    OPTIONAL,
    /** The same for every row: literals and parameters only. */
    CONSTANT,
    /** A whole number. */
    WHOLE,
    /** An amount of money. The amounts of one call must not be in different currencies. */
    MONEY,
    /** Read only when fitting, so files that are only scored need not have it. */
    FOR_FITTING,
    /** Left out, it is the portfolio's {@code outcome} column. */
    OUTCOME,
    /** A date that, left out, is the run's valuation date. */
    VALUATION,
    /**
     * A date that, left out, is where the row's dated series end; missing if they are used whole.
     */
    SERIES_END,
    /**
     * A series for which a model may give one value. It arrives as a series of one, without a date.
     */
    OR_SINGLE,
    /**
     * Joined the method after a release. At its default it counts in no digest, so that sign-offs
     * stay valid.
     */
    ADDED,
    /** The key of another obligor: see {@link Row#relation()}. */
    RELATION,
    /** Can be read on the related obligor too: see {@link Row#relatedNumber}. */
    ALSO_RELATED
  }

  private final String name;
  private final String meaning;
  private final Kind kind;
  private final Shape shape;
  private final Range range;
  private final List<String> choices;
  private final Set<Trait> traits;
  private final boolean whole;
  private final @Nullable Object fallback;
  private @Nullable Argument companionOf;

  private Argument(
      String name,
      String meaning,
      Kind kind,
      Shape shape,
      Range range,
      List<String> choices,
      Set<Trait> traits,
      @Nullable Object fallback) {
    this.name = name;
    this.meaning = meaning;
    this.kind = kind;
    this.shape = shape;
    this.range = range;
    this.choices = choices;
    this.traits = traits;
    whole = traits.contains(Trait.WHOLE);
    this.fallback = fallback;
  }

  /**
   * A required argument of any kind and shape. Numbers must be finite unless {@link #within} says
   * otherwise.
   */
  public static Argument of(String name, Kind kind, Shape shape, String meaning) {
    return new Argument(
        name, meaning, kind, shape, Range.FINITE, List.of(), EnumSet.noneOf(Trait.class), null);
  }

  /** One number. */
  public static Argument number(String name, String meaning) {
    return of(name, Kind.NUMBER, Shape.VALUE, meaning);
  }

  /** One amount of money. */
  public static Argument money(String name, String meaning) {
    return number(name, meaning).with(Trait.MONEY);
  }

  /** One number from 0 to 1. */
  public static Argument probability(String name, String meaning) {
    return number(name, meaning).within(Range.PROBABILITY);
  }

  /** A series of numbers. */
  public static Argument series(String name, String meaning) {
    return of(name, Kind.NUMBER, Shape.SERIES, meaning);
  }

  /** A list of numbers, such as the factors of a regression. */
  public static Argument list(String name, String meaning) {
    return of(name, Kind.NUMBER, Shape.LIST, meaning);
  }

  /**
   * A list that models do not give. For each item of another list that is the result of a call, it
   * holds that call's number of this name; for any other item it is missing. Declare it as it is,
   * after that list.
   */
  public static Argument companion(Argument list, String result) {
    Argument companion = list(result, "").within(Range.ALL).with(Trait.OPTIONAL);
    companion.companionOf = list;
    return companion;
  }

  /** One of a few texts. */
  public static Argument choice(String name, String meaning, String... choices) {
    return new Argument(
        name,
        meaning,
        Kind.TEXT,
        Shape.VALUE,
        Range.FINITE,
        List.of(choices),
        EnumSet.noneOf(Trait.class),
        null);
  }

  /** The key of a related obligor. A method has at most one. */
  public static Argument relation(String name, String meaning) {
    return of(name, Kind.TEXT, Shape.VALUE, meaning).with(Trait.RELATION);
  }

  /**
   * Whether the obligor defaulted: the portfolio's {@code outcome} column unless the call gives
   * another.
   */
  public static Argument outcome() {
    return of("outcome", Kind.FLAG, Shape.VALUE, "Whether the obligor defaulted.")
        .with(Trait.OUTCOME, Trait.FOR_FITTING);
  }

  /** This argument with more traits. */
  public Argument with(Trait... more) {
    Set<Trait> all = EnumSet.noneOf(Trait.class);
    all.addAll(traits);
    Collections.addAll(all, more);
    return new Argument(name, meaning, kind, shape, range, choices, all, fallback);
  }

  /** This argument with another valid range. */
  public Argument within(Range valid) {
    return new Argument(name, meaning, kind, shape, valid, choices, traits, fallback);
  }

  /** This argument with a default. */
  public Argument orElse(double value) {
    return withDefault(Kind.NUMBER, value);
  }

  /** This argument with a default. */
  public Argument orElse(String value) {
    return withDefault(Kind.TEXT, value);
  }

  /** This argument with a default. */
  public Argument orElse(boolean value) {
    return withDefault(Kind.FLAG, value);
  }

  private Argument withDefault(Kind given, Object value) {
    if (given != kind || shape != Shape.VALUE) {
      throw new IllegalArgumentException(value + " cannot be the default of " + name);
    }
    return new Argument(name, meaning, kind, shape, range, choices, traits, value)
        .with(Trait.OPTIONAL);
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

  public Shape shape() {
    return shape;
  }

  /** The valid numbers; for a series or list, of each element. */
  public Range range() {
    return range;
  }

  /** The valid texts; empty if any will do. */
  public List<String> choices() {
    return choices;
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Present for an argument made by {@link #companion}. */
  public Optional<Argument> companionOf() {
    return Optional.ofNullable(companionOf);
  }

  /** A Double, String or Boolean. */
  public Optional<Object> defaultValue() {
    return Optional.ofNullable(fallback);
  }

  /** Whether the number is in range, and whole if it must be. */
  public boolean accepts(double value) {
    return range.contains(value) && (!whole || value == Math.rint(value));
  }

  /** Whether the text is one of the choices, if there are any. */
  public boolean accepts(String value) {
    return choices.isEmpty() || choices.contains(value);
  }

  /** Words that complete "must be …"; empty if every value of the kind is valid. */
  public String validInWords() {
    if (!choices.isEmpty()) {
      return Words.either(choices.stream().map(Words::quoted).toList());
    }
    return kind != Kind.NUMBER ? "" : (is(Trait.WHOLE) ? "a whole number, " : "") + range.inWords();
  }

  @Override
  public String toString() {
    return name;
  }
}
