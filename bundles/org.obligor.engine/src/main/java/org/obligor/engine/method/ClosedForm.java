package org.obligor.engine.method;

import java.util.List;

/**
 * One call's arguments and results for any obligor, as expressions.
 *
 * <p>As with a {@link Row}, reading a value that is missing, invalid or outside the argument's
 * range leaves that obligor without results. The exports implement this interface; methods only
 * call it.
 */
public interface ClosedForm {
  /** Whether the call gives the argument, or it has a default. */
  boolean gives(Argument argument);

  /** The flag that {@link Row#has} would give. */
  Expression has(Argument argument);

  /** One number, text or flag. A date is the number of days since 1970-01-01. */
  Expression value(Argument argument);

  /** The items of a list; none if it is left out. */
  List<Expression> items(Argument list);

  /** The items of a list, of which any may be missing. For an imputer, also infinite ones are. */
  List<Expression> itemsWithGaps(Argument list);

  /**
   * The value of an argument, or the items of its list, each a Double, String or Boolean.
   *
   * @throws MethodException if they are not valid, or can differ between obligors
   */
  List<Object> constants(Argument argument);

  /** The one number of {@link #constants}. */
  default double constant(Argument argument) {
    return constantNumbers(argument)[0];
  }

  /** The numbers of {@link #constants}. */
  default double[] constantNumbers(Argument argument) {
    return constants(argument).stream().mapToDouble(Double.class::cast).toArray();
  }

  /** This form, but reading and rejecting only where the flag is true. */
  ClosedForm where(Expression flag);

  /** Makes the results invalid where the flag is true, as a {@link MethodException} would. */
  void reject(Expression flag);

  /**
   * Where the expression is missing, so is the result. Outside its range, it makes all results
   * invalid. A model whose PD needs a result that is never set cannot be exported.
   */
  void set(Result result, Expression value);

  /** For an imputer: what fills a gap in one of the {@link Imputer#COLUMNS}, counted from 0. */
  void fill(int column, Expression value);
}
