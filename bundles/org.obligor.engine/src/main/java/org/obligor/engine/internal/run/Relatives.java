package org.obligor.engine.internal.run;

import org.obligor.engine.method.Argument;

/** The related obligor of each row of the portfolio, for one call. */
interface Relatives {
  int NONE = -1;
  int OUTSIDE = -2;

  /** A row of the portfolio, {@link #NONE} or {@link #OUTSIDE}. */
  int of(int row);

  /** The final PD of the row's relative, or an {@link Abort}. */
  double pd(int row);

  /** The relative's value of an argument, or an {@link Abort}. */
  double number(int row, Argument argument);
}
