import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.tanh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Writes the simulated data of examples/private-firms, with the same bytes on every machine:
 *
 * <pre>java releng/examples/SimulatePrivateFirms.java examples/private-firms</pre>
 *
 * Defaults follow a probit in the ratios, the industry, the credit cycle and a weakness that no
 * statement shows. A firm that defaults is replaced by a new one.
 */
public final class SimulatePrivateFirms {
  private static final long SEED = 2006;
  private static final int FIRMS = 320;
  private static final int FIRST_INDEX_YEAR = 2000;
  private static final int FIRST_YEAR = 2011;
  private static final int LAST_YEAR = 2024;

  /** The economy's distance to default less its mean, from the first index year on. */
  private static final double[] ECONOMY = {
    0.3, -0.3, -0.7, -0.3, 0.3, 0.6, 0.8, 0.5, -1.1, -0.7, 0.0, -0.3, -0.8, -0.2, 0.4, 0.6, 0.3,
    0.8, 0.6, -0.4, -1.2, 0.2, -0.5, 0.1, -0.2
  };

  private enum Industry {
    CONSTRUCTION(0.25, 1.3, 1.5),
    MANUFACTURING(0, 1.0, 1.2),
    SERVICES(-0.15, 1.0, 1.4),
    TRADE(0.1, 0.8, 2.2);

    final double risk;
    final double cyclicality;
    final double turnover;

    Industry(double risk, double cyclicality, double turnover) {
      this.risk = risk;
      this.cyclicality = cyclicality;
      this.turnover = turnover;
    }

    double gap(int year) {
      return cyclicality * ECONOMY[year - FIRST_INDEX_YEAR];
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Random random = new Random(SEED);
  private final List<String> statements = new ArrayList<>();
  private int firms;

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 1) {
      System.err.println("Name the folder to write to.");
      System.exit(2);
    }
    new SimulatePrivateFirms().write(Path.of(arguments[0]));
  }

  private void write(Path folder) throws IOException {
    for (int place = 0; place < FIRMS; place++) {
      int year = FIRST_YEAR;
      while (year <= LAST_YEAR) {
        year = live(year);
      }
    }
    save(
        folder.resolve("firms.csv"),
        "firm,year,industry,state_owned,founded,assets,liabilities,equity,cash,sales,net_income,ebitda,"
            + "interest,default_1y,default_5y",
        statements);
    List<String> economy = new ArrayList<>();
    List<String> industries = new ArrayList<>();
    for (int year = FIRST_INDEX_YEAR; year <= LAST_YEAR; year++) {
      economy.add(
          line(
              year,
              decimal(100 * prices(year)),
              decimal(4 + ECONOMY[year - FIRST_INDEX_YEAR] + noise(0.05))));
      // Too few service firms are listed to make an index.
      for (Industry industry :
          List.of(Industry.CONSTRUCTION, Industry.MANUFACTURING, Industry.TRADE)) {
        double level = 4 - 2 * industry.risk + industry.gap(year);
        industries.add(
            line(industry, year, decimal(level + noise(0.2)), decimal(level + 0.3 + noise(0.1))));
      }
    }
    save(folder.resolve("economy.csv"), "year,price_index,distance", economy);
    save(folder.resolve("industries.csv"), "industry,year,home,region", industries);
  }

  /** Adds one firm's statements, and returns the year after its last. */
  private int live(int start) {
    String name = String.format(Locale.ROOT, "F%03d", ++firms);
    Industry industry = Industry.values()[random.nextInt(Industry.values().length)];
    boolean stateOwned = random.nextDouble() < 0.03;
    int founded = start - random.nextInt(start == FIRST_YEAR ? 30 : 8);
    double size = 6_000 * exp(noise(1.2));
    double debt = noise(1);
    double earnings = noise(1);
    double liquidity = noise(1);
    double weakness = noise(1);
    List<String> rows = new ArrayList<>();
    boolean defaulted = false;
    int year = start;
    for (; year <= LAST_YEAR && !defaulted; year++) {
      debt = drift(debt, 0.92);
      earnings = drift(earnings, 0.8);
      liquidity = drift(liquidity, 0.85);
      weakness = drift(weakness, 0.8);
      double growth = 0.01 + 0.02 * earnings + noise(0.13);
      size *= exp(growth);

      double leverage = 0.62 + 0.16 * debt;
      double assets = size * prices(year);
      double liabilities = assets * Math.max(0.05, leverage);
      double margin = 0.04 + 0.06 * earnings - 0.015 * debt;
      double interest = liabilities * 0.035 * exp(noise(0.3));
      double cash = assets * Math.min(0.7, 0.08 * exp(0.8 * liquidity + 0.2 * earnings));
      // A few balance sheets were keyed in wrongly.
      double slip = random.nextDouble() < 0.01 ? 0.2 * assets : 0;
      rows.add(
          line(
              name,
              year,
              industry,
              stateOwned ? 1 : 0,
              founded,
              Math.round(assets),
              Math.round(liabilities),
              Math.round(assets) - Math.round(liabilities) + Math.round(slip),
              random.nextDouble() < 0.04 ? "" : Math.round(cash),
              Math.round(assets * industry.turnover * exp(noise(0.03))),
              Math.round(assets * margin),
              Math.round(assets * (margin + 0.05 + noise(0.06)) + interest),
              Math.round(interest)));

      double risk =
          (stateOwned ? -3.5 : -2.6)
              + industry.risk
              + 0.5 * debt
              - 0.7 * tanh(earnings)
              - 0.3 * liquidity
              + 0.9 * tanh(growth * growth / 0.05)
              - 0.15 * log(size / 6_000)
              - 0.2 * industry.gap(year)
              + 0.25 * weakness;
      defaulted = year < LAST_YEAR && noise(1) < risk;
    }
    for (int i = 0; i < rows.size(); i++) {
      int yearsLeft = defaulted ? rows.size() - i : Integer.MAX_VALUE;
      statements.add(
          line(rows.get(i), outcome(start + i, 1, yearsLeft), outcome(start + i, 5, yearsLeft)));
    }
    return year;
  }

  // Blank while the horizon is open, even after a default: or only defaults would be known early.
  private static String outcome(int year, int horizon, int yearsLeft) {
    return year + horizon > LAST_YEAR ? "" : yearsLeft <= horizon ? "1" : "0";
  }

  private static double prices(int year) {
    return exp(0.025 * (year - 2020));
  }

  /** The next value of a standard normal series with this autocorrelation. */
  private double drift(double value, double memory) {
    return memory * value + noise(Math.sqrt(1 - memory * memory));
  }

  private double noise(double deviation) {
    return deviation * random.nextGaussian();
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  private static String line(Object... cells) {
    return Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(","));
  }

  private static void save(Path file, String header, List<String> lines) throws IOException {
    Files.writeString(file, header + "\n" + String.join("\n", lines) + "\n");
  }
}
