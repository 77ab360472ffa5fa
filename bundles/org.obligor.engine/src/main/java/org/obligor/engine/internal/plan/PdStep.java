package org.obligor.engine.internal.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Cells;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.NumberColumn;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Range;

/** One step of the PD chain. It fails a row whose value is no probability. */
public final class PdStep extends Node {
  /** What the step does. */
  public enum Action {
    START,
    ADJUST,
    FLOOR,
    CEILING
  }

  private final Action action;
  private final String name;
  private final boolean capped;

  private PdStep(Action action, String name, boolean capped, Origin origin, List<Node> inputs) {
    super(
        capped ? Type.NUMBER.within(Range.closed(0, Double.POSITIVE_INFINITY)) : Type.PD,
        origin,
        inputs,
        highest(Level.ROW, inputs));
    this.action = action;
    this.name = name;
    this.capped = capped;
  }

  public static PdStep start(Node value, Origin origin) {
    return new PdStep(Action.START, "pd", false, origin, List.of(value));
  }

  /** An adjustment may pass 100% if a ceiling follows. */
  public static PdStep adjust(
      String name, Node incoming, Node value, boolean ceilingFollows, Origin origin) {
    return new PdStep(Action.ADJUST, name, ceilingFollows, origin, List.of(incoming, value));
  }

  public static PdStep floor(Node incoming, Node floor, boolean ceilingFollows, Origin origin) {
    return new PdStep(Action.FLOOR, "floor", ceilingFollows, origin, List.of(incoming, floor));
  }

  /** The floor is the one that stands beside the ceiling, if any. */
  public static PdStep ceiling(Node incoming, Node ceiling, @Nullable Node floor, Origin origin) {
    return new PdStep(
        Action.CEILING,
        "ceiling",
        false,
        origin,
        floor == null ? List.of(incoming, ceiling) : List.of(incoming, ceiling, floor));
  }

  public Action action() {
    return action;
  }

  public String name() {
    return name;
  }

  public boolean isLimit() {
    return action == Action.FLOOR || action == Action.CEILING;
  }

  /** What the model writes for this step: the PD, or the limit. */
  public Node written() {
    return inputs().get(action == Action.START ? 0 : 1);
  }

  /** Whether this floor or ceiling changes the row's PD. */
  public boolean binds(Frame frame, int row) {
    double before = frame.column(inputs().get(0)).numbers()[row];
    double after = frame.column(this).numbers()[row];
    return before < after || before > after;
  }

  @Override
  public Column compute(Frame frame) {
    List<Column> columns = frame.columns(inputs());
    double[] incoming = columns.get(0).numbers();
    double[] written = frame.column(written()).numbers();
    double[] floor = columns.size() > 2 ? columns.get(2).numbers() : null;
    double highest = capped && !isLimit() ? Double.POSITIVE_INFINITY : 1;
    double[] out = new double[frame.size()];
    for (int row = 0; row < out.length; row++) {
      double value = withoutNoise(written[row]);
      if (value >= 0 && value <= highest && (floor == null || floor[row] <= value)) {
        out[row] =
            action == Action.FLOOR
                ? Math.max(incoming[row], value)
                : action == Action.CEILING ? Math.min(incoming[row], value) : value;
      } else {
        out[row] = Double.NaN;
      }
    }
    return NumberColumn.of(Kind.NUMBER, out, row -> why(columns, written[row], row));
  }

  // A blend of PDs of 100% can come out one bit above it.
  private static double withoutNoise(double pd) {
    return pd > 1 && pd < 1 + 5e-12 ? 1 : pd;
  }

  private Cause why(List<Column> columns, double written, int row) {
    // An override needs no incoming PD.
    Cause cause = Cells.cause(action == Action.ADJUST ? columns.subList(1, 2) : columns, row);
    if (cause != null) {
      return cause;
    }
    String what =
        (action == Action.ADJUST ? "the PD after " : "the ")
            + (action == Action.START ? "PD" : name)
            + " is "
            + Numbers.percent(written, 6);
    return Cause.invalid(
        what
            + (Range.PROBABILITY.contains(written)
                ? ", below the floor of " + Numbers.percent(columns.get(2).numbers()[row], 6)
                : ", outside 0 to 100%"));
  }

  @Override
  String form() {
    return "pd " + action.name();
  }
}
