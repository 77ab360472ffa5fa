package org.obligor.scorecard.internal;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.scorecard.internal.maths.ParentSupport;
import org.osgi.service.component.annotations.Component;

/** {@code parent_support}: blends a subsidiary's PD with its parent's. */
@Component(service = Method.class)
public final class ParentSupportMethod implements Formula {
  private static final Argument OWN_PD = Argument.probability("pd", "The obligor's PD on its own.");
  private static final Argument PARENT =
      Argument.relation("parent", "The parent's key; blank for an obligor that has none.");
  private static final Argument SIZE =
      Argument.money(
              "size",
              "A measure of size, such as revenue. It is read for the obligor and for its parent,"
                  + " whose size must be above 0.")
          .within(Range.NOT_NEGATIVE)
          .with(Trait.ALSO_RELATED);

  private static final Result PD =
      Result.adjustedPd("pd", OWN_PD, "The PD with the parent taken into account.");
  private static final Result WEIGHT =
      Result.number(
          "weight",
          Range.closed(0, 1),
          "The weight of the parent's PD; 0 without a parent in the portfolio.");
  private static final Result PARENT_PD =
      Result.number(
          "parent_pd",
          Range.PROBABILITY,
          "The parent's final PD; missing without a parent in the portfolio.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "parent_support",
              "Moves a subsidiary's PD towards its parent's, the more so the larger it is within"
                  + " the group.")
          .arguments(OWN_PD, PARENT, SIZE)
          .results(PD, WEIGHT, PARENT_PD)
          .formula(
              "pd = (1 − weight) × own PD + weight × the parent's final PD, where weight = own size"
                  + " / parent's size, at most 1. The parent's final PD includes its own support,"
                  + " floors and ceilings. Without a parent the PD is unchanged. A parent outside"
                  + " the portfolio leaves it unchanged too, with a warning.")
          .assumptions(
              "A parent is more likely to stand behind a subsidiary that makes up more of its"
                  + " business.",
              "The link works for better and for worse: a riskier parent raises the PD.",
              "The two PDs are blended as they are, even if one is risk-neutral and the other"
                  + " real-world.")
          .source(
              Thesis.section("4.4.3")
                  + " The thesis does not say which PD takes the revenue share; here it is the"
                  + " parent's.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    double ownPd = row.number(OWN_PD);
    Row.Relation relation = row.relation();
    if (relation == Row.Relation.FOUND) {
      double weight = ParentSupport.weight(row.number(SIZE), row.relatedNumber(SIZE));
      double parentPd = row.relatedPd();
      row.set(PD, ParentSupport.pd(ownPd, parentPd, weight));
      row.set(WEIGHT, weight);
      row.set(PARENT_PD, parentPd);
      return;
    }
    if (relation == Row.Relation.OUTSIDE) {
      row.warn(
          "the parent \""
              + row.text(PARENT)
              + "\" is not in the portfolio, so it does not change the PD");
    }
    row.set(PD, ownPd);
    row.set(WEIGHT, 0);
  }
}
