package org.obligor.statistical.internal;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.ClosedForm;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Exportable;
import org.obligor.engine.method.Expression;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.statistical.internal.maths.PeerVolatility;
import org.osgi.service.component.annotations.Component;

/** {@code peer_volatility}: a private firm's asset volatility, from its industry and size. */
@Component(service = Method.class)
public final class PeerVolatilityMethod implements Formula, Exportable {
  private static final Argument SIZE =
      Argument.money("size", "The firm's size, such as its total assets.").within(Range.POSITIVE);
  private static final Argument PEER_SIZES =
      Argument.series(
              "peer_sizes",
              "The same measure for at least 3 listed firms, as from a table joined by industry.")
          .within(Range.POSITIVE)
          .with(Trait.MONEY);
  private static final Argument PEER_VOLATILITIES =
      Argument.series(
              "peer_volatilities", "The annual volatility of each one's assets, not of its equity.")
          .within(Range.POSITIVE);

  private static final Result VOLATILITY =
      Result.number("volatility", Range.POSITIVE, "The annual volatility of the firm's assets.");
  private static final Result ELASTICITY =
      Result.number(
          "elasticity", Range.FINITE, "The power of size; negative if larger peers are steadier.");
  private static final Result EXTRAPOLATED =
      Result.flag("extrapolated", "Whether the firm is smaller, or larger, than all its peers.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "peer_volatility",
              "The asset volatility of a private firm, from listed peers of its industry and its"
                  + " size.")
          .arguments(SIZE, PEER_SIZES, PEER_VOLATILITIES)
          .results(VOLATILITY, ELASTICITY, EXTRAPOLATED)
          .formula(
              "ln(volatility) = a + elasticity × ln(size), on the least-squares line through the"
                  + " peers.")
          .assumptions(
              "A private firm is as volatile as a listed one of its industry and size.",
              "The line holds beyond the sizes of the peers, where many private firms lie.")
          .source(
              Paper.section("5.3")
                  + " It names industry and size but withholds the function: this form is Obligor's"
                  + " own.")
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    double size = row.number(SIZE);
    PeerVolatility peers = PeerVolatility.of(row.list(PEER_SIZES), row.list(PEER_VOLATILITIES));
    row.set(VOLATILITY, peers.at(size));
    row.set(ELASTICITY, peers.elasticity());
    row.set(EXTRAPOLATED, !peers.sizes().contains(size));
  }

  @Override
  public void describe(Parameters fitted, ClosedForm form) {
    Expression size = form.value(SIZE);
    PeerVolatility peers =
        PeerVolatility.of(
            form.constantNumbers(PEER_SIZES), form.constantNumbers(PEER_VOLATILITIES));
    form.set(VOLATILITY, size.ln().times(peers.elasticity()).plus(peers.intercept()).exp());
    form.set(ELASTICITY, Expression.of(peers.elasticity()));
    form.set(
        EXTRAPOLATED,
        size.below(Expression.of(peers.sizes().low()))
            .or(Expression.of(peers.sizes().high()).below(size)));
  }
}
