package org.obligor.engine.method;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The rows that a step learns from: those of its segment, or of the portfolio, that are not
 * excluded. Arrays are the caller's to change. The engine implements this interface; methods only
 * call it.
 */
public interface Sample {
  /** At least one. */
  int size();

  /** Whether the call gives the argument or it has a default. */
  boolean has(Argument argument);

  /**
   * One number per row; flags are 1 and 0. NaN stands for a value that is missing, invalid or out
   * of range, except that a value out of range ends the fit if the argument is {@link
   * Argument.Trait#FOR_FITTING}.
   */
  double[] numbers(Argument argument);

  /** The rows in which a single value is invalid, as opposed to missing. */
  BitSet invalid(Argument argument);

  /** One text per row; null stands for a missing or invalid value. */
  @Nullable String[] texts(Argument argument);

  /** For each item of a list, one number per row, as in {@link #numbers}. */
  List<double[]> lists(Argument argument);

  /** For each item of a list of texts, one text per row, as in {@link #texts}. */
  List<@Nullable String[]> textLists(Argument argument);

  /**
   * Names for the items of a list, for messages. An item that is a call goes by its first argument.
   */
  List<String> labels(Argument argument);

  /**
   * The rest of the PD chain as a function: the final PD of each row, NaN where there is none, if
   * this step's first result were as given. Only for methods declared with {@link
   * Declaration.Builder#looksDownstream()}.
   *
   * @param candidate the apply half to try
   */
  double[] finalPds(RowFunction candidate);

  /**
   * Reads each row as the apply half would, which is the way to a series. The reader must set no
   * result. A row is empty if reading ends it, or the reader throws a {@link MethodException}.
   */
  <T> List<Optional<T>> read(Function<Row, T> reader);

  /** Each row's key and period, for people to read; empty texts if the portfolio has neither. */
  List<String> names();

  /** For a fit that takes seconds. */
  Work work();
}
