package org.obligor.engine.internal.plan;

import java.util.List;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.ColumnBuilder;
import org.obligor.engine.method.Kind;

/** The date of the run: the model's "valuation", or the one given in its place. Never today. */
public final class ValuationDate extends Node {
  public ValuationDate() {
    super(Type.of(Kind.DATE), new Origin(0, 0, 0, "valuation"), List.of(), Level.ROW);
  }

  @Override
  public Column compute(Frame frame) {
    return frame
        .valuation()
        .map(date -> ColumnBuilder.single(date).repeat(frame.size()))
        .orElseGet(
            () ->
                ColumnBuilder.gaps(
                    Kind.DATE,
                    frame.size(),
                    Cause.invalid(
                        "the run has no valuation date; declare 'valuation' in the model, or give"
                            + " --as-of")));
  }

  @Override
  String form() {
    return "valuation";
  }
}
