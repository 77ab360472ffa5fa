package org.obligor.scorecard.internal;

import org.obligor.engine.method.ClosedForm;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Exportable;
import org.obligor.engine.method.Expression;
import org.obligor.engine.method.Imputer;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Sample;
import org.obligor.scorecard.internal.maths.MedianImputer;
import org.osgi.service.component.annotations.Component;

/** {@code median}: fills gaps with the middle value of their column. */
@Component(service = Method.class)
public final class MedianMethod implements Imputer, Exportable {
  private static final String NAMES = "columns";
  private static final String MEDIANS = "medians";

  private static final Declaration DECLARATION =
      Declaration.of("median", "Fills each gap with the median of its column.")
          .formula(
              "The median is the middle one of the column's values in the fitted sample, or the"
                  + " mean of the two middle ones. A column without any values stays missing.")
          .assumptions(
              "A figure is not missing because it is bad.",
              "The obligor's other figures are ignored: a small firm gets the same amount as a"
                  + " large one, and a row with no figures gets every median.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Parameters fit(Sample sample) {
    return Parameters.NONE
        .with(NAMES, sample.labels(COLUMNS))
        .with(MEDIANS, MedianImputer.fit(sample.lists(COLUMNS)).medians());
  }

  @Override
  public GapFiller apply(Parameters fitted) {
    double[] medians = fitted.numbers(MEDIANS);
    Fitted.require(
        medians.length > 0 && medians.length == fitted.texts(NAMES).size(),
        MEDIANS,
        "one number for each column");
    return MedianImputer.of(medians)::fill;
  }

  @Override
  public void describe(Parameters fitted, ClosedForm form) {
    double[] medians = fitted.numbers(MEDIANS);
    for (int column = 0; column < medians.length; column++) {
      form.fill(column, Expression.of(medians[column]));
    }
  }
}
