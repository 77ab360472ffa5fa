package org.obligor.spark;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.obligor.engine.internal.data.DataException;
import org.obligor.spark.internal.Frames;
import org.obligor.spark.internal.Recipe;
import org.obligor.workflow.internal.FitFile;
import org.obligor.workflow.internal.FrozenModel;
import org.obligor.workflow.internal.ModelException;
import org.obligor.workflow.internal.UsageException;
import org.slf4j.LoggerFactory;

/**
 * A fitted model that scores DataFrames. It is immutable, and stays on the driver. Every method
 * throws {@link RefusedException} where {@code obligor run} would stop with an error.
 */
public final class SparkModel {
  private final Recipe recipe;
  private final FrozenModel frozen;

  private SparkModel(Recipe recipe) {
    this.recipe = recipe;
    frozen = recipe.compile(Map.of());
  }

  /** Reads a model, and the fit file beside it if there is one. */
  public static SparkModel load(Path model) {
    return refusing(() -> new SparkModel(Recipe.read(model, null)));
  }

  /** Reads a model and a fit file. */
  public static SparkModel load(Path model, Path fit) {
    return refusing(() -> new SparkModel(Recipe.read(model, fit)));
  }

  /** The model with another value for a parameter, spelt as in a model: {@code "2.5%"}. */
  public SparkModel withParameter(String parameter, String value) {
    Map<String, String> parameters = new LinkedHashMap<>(recipe.parameters());
    parameters.put(parameter, value);
    return refusing(() -> new SparkModel(recipe.with(parameters, recipe.asOf())));
  }

  /** The model with another valuation date. */
  public SparkModel withValuationDate(LocalDate date) {
    return refusing(() -> new SparkModel(recipe.with(recipe.parameters(), date)));
  }

  /** Of the model file, in hexadecimal. */
  public String modelSha256() {
    return frozen.model().sha256();
  }

  /** Of the fit file, in hexadecimal; empty if the model has nothing to fit. */
  public Optional<String> fitSha256() {
    return frozen.fit().map(FitFile::sha256);
  }

  /** The same as {@link #score(Dataset, Map)}, with all tables from the model's own files. */
  public Dataset<Row> score(Dataset<Row> portfolio) {
    return score(portfolio, Map.of());
  }

  /**
   * Gives the columns of results.csv, in the portfolio's order. The data are read and checked at
   * once, and notes on them are logged as warnings; the PDs are computed when they are used.
   *
   * @param tables by their names in the model; any other is read from the model's own file
   */
  public Dataset<Row> score(Dataset<Row> portfolio, Map<String, Dataset<Row>> tables) {
    Frames.Scored scored = refusing(() -> Frames.score(recipe, frozen, portfolio, tables));
    scored.notes().forEach(LoggerFactory.getLogger(SparkModel.class)::warn);
    return scored.rows();
  }

  private static <T> T refusing(Supplier<T> work) {
    try {
      return work.get();
    } catch (DataException | ModelException | UsageException e) {
      throw new RefusedException(e);
    }
  }
}
