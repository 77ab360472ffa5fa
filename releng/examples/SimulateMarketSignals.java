import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Writes the simulated firms of examples/market-signals, with the same bytes on every machine:
 *
 * <pre>java releng/examples/SimulateMarketSignals.java examples/market-signals</pre>
 *
 * A firm's odds of default fall with its distance to default, and rise with the risk of its
 * industry and country, with smallness, and with a weakness that no price shows. Most large firms
 * have a rating, which sees all of that through some noise. The example's other tables are made up.
 */
public final class SimulateMarketSignals {
  private static final long SEED = 2016;
  private static final int FIRMS = 900;
  private static final List<String> RATINGS = List.of("AAA", "AA", "A", "BBB", "BB", "B", "CCC");

  /** The risk is in log-odds, and the size is typical revenue or assets in millions. */
  private record Industry(String name, double risk, double leverage, double size) {
    boolean isFinancial() {
      return leverage > 3;
    }
  }

  private record Country(String name, double risk) {}

  private static final List<Industry> INDUSTRIES =
      List.of(
          new Industry("airlines", 0.7, 2.0, 4_000),
          new Industry("energy", 0.5, 1.1, 6_000),
          new Industry("retail", 0.2, 0.9, 3_000),
          new Industry("software", -0.2, 0.3, 1_500),
          new Industry("utilities", -1.0, 1.6, 6_000),
          new Industry("banks", -0.2, 9, 50_000),
          new Industry("brokers", 0.1, 4, 3_000),
          new Industry("insurers", -0.6, 6, 70_000));

  private static final List<Country> COUNTRIES =
      List.of(
          new Country("Norland", 0),
          new Country("Westmark", 0),
          new Country("Midoria", 0.1),
          new Country("Sudavia", 0.5),
          new Country("Farisles", 1.0));

  private final Random random = new Random(SEED);

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 1) {
      System.err.println("Name the folder to write to.");
      System.exit(2);
    }
    SimulateMarketSignals simulation = new SimulateMarketSignals();
    StringBuilder file =
        new StringBuilder(
            "firm,industry,country,rating,market_value,volatility,liabilities,revenue,assets,defaulted\n");
    for (int number = 1; number <= FIRMS; number++) {
      file.append(simulation.firm(number));
    }
    Files.writeString(Path.of(arguments[0], "firms.csv"), file);
  }

  private String firm(int number) {
    Industry industry = INDUSTRIES.get(random.nextInt(INDUSTRIES.size()));
    Country country = COUNTRIES.get(random.nextInt(COUNTRIES.size()));
    double relativeSize = exp(1.1 * random.nextGaussian());
    double distress = random.nextGaussian();
    double leverage = industry.leverage * exp(0.4 * distress + 0.3 * random.nextGaussian());
    double volatility = 0.36 * exp(0.35 * distress + 0.1 * random.nextGaussian());
    double size = industry.size * relativeSize;
    double assets = industry.isFinancial() ? size : size * exp(0.2 + 0.3 * random.nextGaussian());
    double equity = assets / (1 + leverage);
    double liabilities = assets - equity;

    // Merton's distance, with the assets taken as equity plus the default point.
    double point = 0.8 * liabilities;
    double distance = log(1 + equity / point) / (volatility * equity / (equity + point));
    double logOdds =
        -0.6
            - 1.05 * distance
            + industry.risk
            + country.risk
            + 0.25 * Math.max(0, -log(relativeSize))
            + 0.4 * random.nextGaussian();
    boolean defaulted = random.nextDouble() < 1 / (1 + exp(-logOdds));
    int notch = (int) Math.round((logOdds + 0.4 * random.nextGaussian() + 9.3) / 1.3);
    boolean rated = relativeSize > 0.8 && random.nextDouble() < 0.8;
    return String.format(
        Locale.ROOT,
        "F%03d,%s,%s,%s,%.1f,%.1f,%.1f,%.1f,%.1f,%d\n",
        number,
        industry.name,
        country.name,
        rated ? RATINGS.get(Math.max(0, Math.min(RATINGS.size() - 1, notch))) : "",
        equity,
        100 * volatility,
        liabilities,
        industry.isFinancial() ? 0.08 * assets : size,
        assets,
        defaulted ? 1 : 0);
  }
}
