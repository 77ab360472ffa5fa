package org.obligor.scorecard.internal;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Shape;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.osgi.service.component.annotations.Component;

/** {@code override}: an analyst's PD in place of the model's, for a stated reason and time. */
@Component(service = Method.class)
public final class OverrideMethod implements Formula {
  private static final Argument MODEL_PD = Argument.probability("pd", "The model's PD.");
  private static final Argument TO =
      Argument.probability("to", "The analyst's PD; missing for an obligor without an override.");
  private static final Argument REASON =
      Argument.of("reason", Kind.TEXT, Shape.VALUE, "Why the model's PD will not do.");
  private static final Argument AUTHOR =
      Argument.of("author", Kind.TEXT, Shape.VALUE, "Who answers for the override.");
  private static final Argument EXPIRES =
      Argument.of("expires", Kind.DATE, Shape.VALUE, "The last day on which it holds.");
  private static final Argument AS_OF =
      Argument.of(
              "as_of", Kind.DATE, Shape.VALUE, "The day of the PD; left out, the valuation date.")
          .with(Trait.VALUATION, Trait.OPTIONAL);

  private static final Result PD =
      Result.adjustedPd(
          "pd", MODEL_PD, "The analyst's PD while it holds, and otherwise the model's.");
  private static final Result STATE =
      Result.text("state", "Whether the obligor has an override.", "none", "applied", "expired");
  private static final Result NOTE =
      Result.text("note", "The author, expiry and reason of an override that is applied.");

  private static final Declaration DECLARATION =
      Declaration.of("override", "Puts an analyst's PD in place of the model's, until it expires.")
          .arguments(MODEL_PD, TO, REASON, AUTHOR, EXPIRES, AS_OF)
          .results(PD, STATE, NOTE)
          .formula(
              "The PD is to, up to and including the day expires; after that it is the model's,"
                  + " with a warning. An override that holds but lacks its PD, reason, author or"
                  + " expiry fails the row.")
          .assumptions(
              "Later adjustments, floors and ceilings apply to the analyst's PD too.",
              "The analyst's PD is the same in every scenario.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    if (Stream.of(TO, REASON, AUTHOR, EXPIRES).noneMatch(row::has)) {
      row.set(PD, row.number(MODEL_PD));
      row.set(STATE, "none");
      return;
    }
    LocalDate lastDay = row.date(EXPIRES);
    if (lastDay.isBefore(row.date(AS_OF))) {
      row.warn("it expired on " + lastDay + ", so the model's PD stands");
      row.set(PD, row.number(MODEL_PD));
      row.set(STATE, "expired");
      return;
    }
    row.set(PD, row.number(TO));
    row.set(STATE, "applied");
    row.set(NOTE, "by " + row.text(AUTHOR) + " until " + lastDay + ": " + row.text(REASON));
  }
}
