package org.obligor.engine.internal.plan;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.obligor.engine.internal.column.Column;

/** One value of a model. Nodes are immutable, and equal only to themselves. */
public abstract sealed class Node
    permits AcrossRows,
        Absent,
        CallResult,
        FinalPd,
        Input,
        Intervals,
        ListOf,
        Literal,
        Named,
        Operation,
        PdStep,
        Previous,
        Reduction,
        SeriesEnd,
        TableValue,
        ValuationDate,
        WeightedSum,
        Where {
  /** What a value varies with. */
  public enum Level {
    /** Literals and parameters only. */
    CONSTANT,
    /** A statistic of the whole run. */
    RUN,
    /** The obligor. */
    ROW,
    /** The final PD of a related obligor, so it is computed parents first. */
    FAMILY
  }

  private final Type type;
  private final Origin origin;
  private final List<Node> inputs;
  private final Level level;
  private final int depth;

  Node(Type type, Origin origin, List<Node> inputs, Level level) {
    this.type = type;
    this.origin = origin;
    this.inputs = List.copyOf(inputs);
    this.level = level;
    this.depth = 1 + inputs.stream().mapToInt(Node::depth).max().orElse(0);
  }

  Node(Type type, Origin origin, List<Node> inputs) {
    this(type, origin, inputs, highest(Level.CONSTANT, inputs));
  }

  static Level highest(Level least, List<Node> nodes) {
    return Stream.concat(Stream.of(least), nodes.stream().map(Node::level))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  public final Type type() {
    return type;
  }

  public final Origin origin() {
    return origin;
  }

  /** What is needed to compute the value once all steps are fitted. */
  public final List<Node> inputs() {
    return inputs;
  }

  public final Level level() {
    return level;
  }

  public final boolean isConstant() {
    return level == Level.CONSTANT;
  }

  /** The longest chain of inputs. */
  public final int depth() {
    return depth;
  }

  public abstract Column compute(Frame frame);

  /**
   * What the node does with its inputs. It goes into fingerprints, so a change outdates users' fit
   * files.
   */
  abstract String form();
}
