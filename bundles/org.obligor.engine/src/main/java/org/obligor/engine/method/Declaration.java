package org.obligor.engine.method;

import java.util.List;
import java.util.Set;

/**
 * What a method says about itself. Checks, editors, traces and the method reference are all driven
 * by it.
 */
public final class Declaration {
  private final String name;
  private final String summary;
  private final int version;
  private final List<Argument> arguments;
  private final List<Argument> companions;
  private final List<Result> results;
  private final String formula;
  private final List<String> assumptions;
  private final String source;
  private final boolean looksDownstream;
  private final boolean alwaysWarns;

  private Declaration(Builder builder) {
    name = builder.name;
    summary = builder.summary;
    version = builder.version;
    arguments =
        builder.arguments.stream().filter(argument -> argument.companionOf().isEmpty()).toList();
    companions =
        builder.arguments.stream().filter(argument -> argument.companionOf().isPresent()).toList();
    results = builder.results;
    formula = builder.formula;
    assumptions = builder.assumptions;
    source = builder.source;
    looksDownstream = builder.looksDownstream;
    alwaysWarns = builder.alwaysWarns;
  }

  /** Starts the declaration of the method that models call by this name. */
  public static Builder of(String name, String summary) {
    return new Builder(name, summary);
  }

  public String name() {
    return name;
  }

  /** One sentence. */
  public String summary() {
    return summary;
  }

  /** Fit files of another version are refused. */
  public int version() {
    return version;
  }

  /** In the order in which they may be given without their names. */
  public List<Argument> arguments() {
    return arguments;
  }

  /** The arguments made by {@link Argument#companion}, which are not among the others. */
  public List<Argument> companions() {
    return companions;
  }

  /** The first is what the call stands for when used as a value. */
  public List<Result> results() {
    return results;
  }

  /** How the results are computed, in words and symbols. */
  public String formula() {
    return formula;
  }

  public List<String> assumptions() {
    return assumptions;
  }

  /** Where the method is published; empty if nowhere. */
  public String source() {
    return source;
  }

  /** Whether the fit may call {@link Sample#finalPds}. */
  public boolean looksDownstream() {
    return looksDownstream;
  }

  /** Whether a call that no PD rests on still passes its warnings and faults to the row. */
  public boolean alwaysWarns() {
    return alwaysWarns;
  }

  /** Collects the parts of a declaration. */
  public static final class Builder {
    private final String name;
    private final String summary;
    private int version = 1;
    private List<Argument> arguments = List.of();
    private List<Result> results = List.of();
    private String formula = "";
    private List<String> assumptions = List.of();
    private String source = "";
    private boolean looksDownstream;
    private boolean alwaysWarns;

    private Builder(String name, String summary) {
      this.name = name;
      this.summary = summary;
    }

    /**
     * Starts at 1. Raise it when the same arguments or fitted parameters come to give other
     * results.
     */
    public Builder version(int number) {
      version = number;
      return this;
    }

    public Builder arguments(Argument... all) {
      arguments = List.of(all);
      return this;
    }

    public Builder results(Result... all) {
      results = List.of(all);
      return this;
    }

    public Builder formula(String words) {
      formula = words;
      return this;
    }

    public Builder assumptions(String... all) {
      assumptions = List.of(all);
      return this;
    }

    public Builder source(String citation) {
      source = citation;
      return this;
    }

    /**
     * Lets the fit call {@link Sample#finalPds}. Any change to the PD chain then outdates the fit.
     */
    public Builder looksDownstream() {
      looksDownstream = true;
      return this;
    }

    /**
     * For a method that is often only reported, as a forecast is: its warnings and faults then
     * become warnings of the row, although the PD does not rest on it.
     */
    public Builder alwaysWarns() {
      alwaysWarns = true;
      return this;
    }

    public Declaration build() {
      requireDistinct("arguments", arguments.stream().map(Argument::name).toList());
      requireDistinct("results", results.stream().map(Result::name).toList());
      if (arguments.stream().filter(a -> a.is(Argument.Trait.RELATION)).count() > 1) {
        throw new IllegalArgumentException(name + " declares more than one relation");
      }
      return new Declaration(this);
    }

    private void requireDistinct(String what, List<String> names) {
      if (Set.copyOf(names).size() < names.size()) {
        throw new IllegalArgumentException(
            name + " declares two " + what + " of one name: " + names);
      }
    }
  }
}
