package org.obligor.statistical.internal.maths;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.method.MethodException;
import org.obligor.statistical.internal.maths.Specification.Product;

/** Collects the columns from which a {@link FactorModel} is estimated. Arrays are not copied. */
public final class DevelopmentSample {
  private static final int MOST_TERMS = 500;

  private record Numeric(Term term, @Nullable Term percentiles, boolean mayBeFlat) {}

  private record Texts(String name, List<@Nullable String> texts) {}

  private final double[] outcomes;
  private final List<Numeric> numerics = new ArrayList<>();
  private final List<Texts> texts = new ArrayList<>();

  /** A row is left out if its outcome or a factor is NaN, or a category null. */
  public DevelopmentSample(double[] outcomes) {
    this.outcomes = outcomes;
  }

  /** A factor as it comes. One that never varies is a mistake, and is refused. */
  public void addPlain(Term factor) {
    numerics.add(new Numeric(factor, null, false));
  }

  /** A factor that was learned from the outcomes. If it came out flat, it gets no weight. */
  public void addLearned(Term factor) {
    numerics.add(new Numeric(factor, null, true));
  }

  /** A learned factor with the percentile of each row, NaN where its ratio is missing. */
  public void addRanked(Term factor, double[] percentiles) {
    numerics.add(new Numeric(factor, new Term(factor.name(), percentiles), true));
  }

  public void addCategory(String name, @Nullable String[] levels) {
    texts.add(new Texts(name, Arrays.<@Nullable String>asList(levels)));
  }

  /** See {@link Specification} for bends and interactions, {@link Regression#fit} for the ridge. */
  public FactorModel estimate(Link link, boolean bends, boolean interactions, double ridge) {
    List<double[]> keys = new ArrayList<>(List.<double[]>of(outcomes));
    numerics.forEach(numeric -> keys.add(numeric.term().values()));
    boolean[] usable = usableRows(keys);
    List<Category> categories = new ArrayList<>();
    List<Term> levels = new ArrayList<>();
    for (Texts column : texts) {
      Category category =
          Category.of(
              column.name(),
              IntStream.range(0, usable.length)
                  .filter(row -> usable[row])
                  .mapToObj(row -> requireNonNull(column.texts().get(row))));
      requireFew(category.levels().size(), "levels of " + column.name());
      double[] codes = new double[usable.length];
      Arrays.setAll(
          codes, row -> usable[row] ? category.level(requireNonNull(column.texts().get(row))) : -1);
      categories.add(category);
      levels.add(new Term(column.name(), codes));
      keys.add(codes);
    }
    numerics.stream()
        .map(Numeric::percentiles)
        .filter(Objects::nonNull)
        .map(Term::values)
        .forEach(keys::add);
    int[] rows = RowOrder.of(keys, row -> usable[row]);
    double[] defaulted = Arrays.stream(rows).mapToDouble(row -> outcomes[row]).toArray();

    List<double[]> columns = new ArrayList<>();
    List<Factor> factors = new ArrayList<>();
    for (Numeric numeric : numerics) {
      Term term = numeric.term().select(rows);
      columns.add(term.values());
      factors.add(
          new Factor(term.name(), numeric.percentiles() != null, term.mean(), term.deviation()));
    }
    Specification specification = new Specification(factors, categories, bends, interactions);
    requireFew(specification.terms().size(), "terms");
    for (int i = 0; i < categories.size(); i++) {
      double[] codes = levels.get(i).select(rows).values();
      if (ridge == 0) {
        requireBothOutcomes(categories.get(i), new Tally(codes, defaulted));
      }
      IntStream.range(1, categories.get(i).levels().size())
          .mapToObj(level -> Arrays.stream(codes).map(code -> code == level ? 1 : 0).toArray())
          .forEach(columns::add);
    }
    if (bends || interactions) {
      columns.addAll(products(specification, rows));
    }
    return regress(link, specification, columns, defaulted, ridge);
  }

  private boolean[] usableRows(List<double[]> numbers) {
    boolean[] usable = new boolean[outcomes.length];
    int rows = 0;
    int defaults = 0;
    for (int row = 0; row < usable.length; row++) {
      usable[row] = Regression.isComplete(numbers, row);
      for (Texts column : texts) {
        usable[row] &= column.texts().get(row) != null;
      }
      if (usable[row]) {
        rows++;
        defaults += Outcomes.isDefault(outcomes[row]) ? 1 : 0;
      }
    }
    new Outcomes(rows, defaults).requireEnough();
    return usable;
  }

  private static void requireFew(int count, String what) {
    if (count > MOST_TERMS) {
      throw new MethodException(
          "there are %s %s, but at most %s can be estimated".formatted(count, what, MOST_TERMS));
    }
  }

  private static void requireBothOutcomes(Category category, Tally levels) {
    for (int level = 0; level < levels.size(); level++) {
      Outcomes outcomes = levels.between(level, level + 1);
      if (outcomes.isOneSided()) {
        throw new MethodException(
            ("%s has no %s in its %s rows, which is a separation: no finite coefficient is best;"
                    + " merge it with another level, or give a ridge")
                .formatted(
                    category.term(level),
                    outcomes.defaults() == 0 ? "default" : "survivor",
                    outcomes.rows()));
      }
    }
  }

  private List<double[]> products(Specification specification, int[] rows) {
    List<Factor> factors = specification.factors();
    double[][] positions = new double[factors.size()][rows.length];
    for (int i = 0; i < positions.length; i++) {
      Factor factor = factors.get(i);
      double[] values = numerics.get(i).term().values();
      Term percentiles = numerics.get(i).percentiles();
      Arrays.setAll(
          positions[i],
          k ->
              factor.position(
                  values[rows[k]],
                  percentiles == null ? Double.NaN : percentiles.values()[rows[k]]));
    }
    List<double[]> products = new ArrayList<>();
    for (Product product : specification.products()) {
      double[] column = new double[rows.length];
      Arrays.setAll(
          column, k -> product.of(positions[product.first()][k], positions[product.second()][k]));
      products.add(column);
    }
    return products;
  }

  private FactorModel regress(
      Link link,
      Specification specification,
      List<double[]> columns,
      double[] defaulted,
      double ridge) {
    List<String> names = specification.terms();
    List<Term> terms =
        IntStream.range(0, names.size())
            .mapToObj(j -> new Term(names.get(j), columns.get(j)))
            .toList();
    IntPredicate estimated =
        j -> !terms.get(j).isConstant() || (j < numerics.size() && !numerics.get(j).mayBeFlat());
    RegressionFit fit =
        Regression.fitInOrder(
            link,
            IntStream.range(0, terms.size()).filter(estimated).mapToObj(terms::get).toList(),
            defaulted,
            ridge);
    List<RegressionFit.Estimate> estimates = new ArrayList<>(fit.estimates());
    IntStream.range(0, terms.size())
        .filter(estimated.negate())
        .forEach(j -> estimates.add(j + 1, RegressionFit.Estimate.LEFT_OUT));
    return new FactorModel(
        link,
        specification,
        new RegressionFit(estimates, fit.logLikelihood(), fit.nullLogLikelihood(), fit.sample()),
        terms.stream().mapToDouble(Term::mean).toArray(),
        moves(specification, columns, estimates.subList(1, estimates.size())));
  }

  private static double[] moves(
      Specification specification, List<double[]> columns, List<RegressionFit.Estimate> estimates) {
    List<Product> products = specification.products();
    int firstProduct = columns.size() - products.size();
    double[] moves = new double[specification.factors().size()];
    for (int i = 0; i < moves.length; i++) {
      double coefficient = estimates.get(i).coefficient();
      if (!specification.bends()) {
        moves[i] = coefficient * specification.factors().get(i).deviation();
        continue;
      }
      double[] effect = MathArrays.scale(coefficient, columns.get(i));
      for (int k = 0; k < products.size(); k++) {
        if (products.get(k).isOwn() && products.get(k).first() == i) {
          int term = firstProduct + k;
          effect =
              MathArrays.ebeAdd(
                  effect, MathArrays.scale(estimates.get(term).coefficient(), columns.get(term)));
        }
      }
      moves[i] = new Term("", effect).deviation();
    }
    return moves;
  }
}
