package org.obligor.scorecard.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Imputer;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Sample;
import org.obligor.scorecard.internal.maths.KnnImputer;
import org.osgi.service.component.annotations.Component;

/** {@code knn}: fills gaps from similar obligors. */
@Component(service = Method.class)
public final class KnnMethod implements Imputer {
  private static final String COUNT = "neighbours";
  private static final String NAMES = "columns";

  /** The sample, column after column. */
  private static final String FIGURES = "figures";

  private static final Argument NEIGHBOURS =
      Argument.number("neighbours", "How many of the nearest rows to average.")
          .within(Range.atLeast(1))
          .with(Trait.WHOLE, Trait.CONSTANT)
          .orElse(5);

  private static final Declaration DECLARATION =
      Declaration.of(
              "knn",
              "Fills each gap with the mean of the most similar obligors that have the figure.")
          .arguments(NEIGHBOURS)
          .formula(
              "Each column is divided by its standard deviation (divisor n) in the fitted sample."
                  + " The squared distance between two rows is the mean squared difference over the"
                  + " columns that both have. A gap gets the plain mean of the nearest rows that"
                  + " have its column, or of all of them if there are too few. Rows tied for the"
                  + " last place share the remaining weight equally. Filled values are never used"
                  + " to fill others, and a constant column adds nothing to a difference.")
          .assumptions(
              "Obligors that are alike in the known figures are alike in the missing one, and a"
                  + " figure is not missing because it is bad.",
              "There are at least two columns. For a single one, use median.",
              "A row with none of the figures is not filled, nor is a gap for which no comparable"
                  + " row has a value.",
              "Each gap is filled on its own, so accounting identities need not hold afterwards.",
              "The fit file holds the sample's figures in these columns, without their keys.")
          .source(Thesis.section("4.7"))
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Parameters fit(Sample sample) {
    int neighbours = (int) sample.numbers(NEIGHBOURS)[0];
    List<double[]> columns = KnnImputer.fit(sample.lists(COLUMNS), neighbours).sample();
    return Parameters.NONE
        .with(COUNT, neighbours)
        .with(NAMES, sample.labels(COLUMNS))
        .with(FIGURES, columns.stream().flatMapToDouble(Arrays::stream).toArray());
  }

  @Override
  public GapFiller apply(Parameters fitted) {
    int neighbours = Fitted.count(fitted, COUNT, 1);
    int width = fitted.texts(NAMES).size();
    Fitted.require(width >= 2, NAMES, "at least two names");
    double[] figures = fitted.numbers(FIGURES);
    Fitted.require(figures.length % width == 0, FIGURES, "equally many for each column");
    int size = figures.length / width;
    List<double[]> columns =
        IntStream.range(0, width)
            .mapToObj(column -> Arrays.copyOfRange(figures, column * size, (column + 1) * size))
            .toList();
    return KnnImputer.fit(columns, neighbours)::fill;
  }
}
