import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Writes the simulated data of examples/listed-firms, with the same bytes on every machine:
 *
 * <pre>java releng/examples/SimulateListedFirms.java examples/listed-firms</pre>
 *
 * Each firm's assets follow a geometric Brownian motion, partly with the market, and its equity is
 * a one-year call on them, struck at the default point. Some firms decline or recover in 2025.
 */
public final class SimulateListedFirms {
  private static final long SEED = 1974;
  private static final double RATE = 0.03;
  private static final double DAY = 1.0 / 252;
  private static final double MARKET_SHARE = 0.25;
  private static final List<LocalDate> DAYS =
      LocalDate.of(2024, 1, 1)
          .datesUntil(LocalDate.of(2026, 1, 1))
          .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0)
          .toList();

  /** The leverage is the default point over the first day's assets; the trend is that of 2025. */
  private record Firm(String ticker, double volatility, double leverage, double trend) {}

  private static final List<Firm> FIRMS =
      List.of(
          new Firm("ALD", 0.20, 0.63, 0.03),
          new Firm("BIR", 0.22, 0.55, -0.40),
          new Firm("CED", 0.12, 0.77, 0.03),
          new Firm("DAM", 0.35, 0.43, 0.05),
          new Firm("ELM", 0.18, 0.71, -0.25),
          new Firm("FIR", 0.24, 0.69, 0.30),
          new Firm("GUM", 0.20, 0.66, 0.03),
          new Firm("HAZ", 0.40, 0.41, -0.45),
          new Firm("IVY", 0.11, 0.81, 0.03),
          new Firm("JUN", 0.21, 0.71, 0.15),
          new Firm("KOA", 0.25, 0.56, 0.00),
          new Firm("LAR", 0.26, 0.49, -0.10));

  public static void main(String[] arguments) throws IOException {
    Random random = new Random(SEED);
    double[] market = DAYS.stream().mapToDouble(day -> random.nextGaussian()).toArray();
    List<String> firms = new ArrayList<>(List.of("ticker,shares,short_term_debt,long_term_debt"));
    List<String> prices = new ArrayList<>(List.of("ticker,date,close"));
    for (Firm firm : FIRMS) {
      double assets = 1000 + random.nextInt(8000);
      long shortTerm = Math.round(0.4 * firm.leverage() * assets);
      long longTerm = 3 * shortTerm;
      long shares = Math.round(assets / (80 + random.nextInt(80)));
      firms.add(firm.ticker() + "," + shares + "," + shortTerm + "," + longTerm);
      double volatility = firm.volatility();
      for (int i = 0; i < DAYS.size(); i++) {
        double drift = DAYS.get(i).getYear() == 2025 ? firm.trend() : RATE;
        double shock =
            sqrt(MARKET_SHARE) * market[i] + sqrt(1 - MARKET_SHARE) * random.nextGaussian();
        assets *= exp((drift - volatility * volatility / 2) * DAY + volatility * sqrt(DAY) * shock);
        double close = call(assets, shortTerm + longTerm / 2.0, volatility) / shares;
        prices.add(String.format(Locale.ROOT, "%s,%s,%.2f", firm.ticker(), DAYS.get(i), close));
      }
    }
    Path folder = Path.of(arguments[0]);
    Files.writeString(folder.resolve("firms.csv"), String.join("\n", firms) + "\n");
    Files.writeString(folder.resolve("prices.csv"), String.join("\n", prices) + "\n");
  }

  private static double call(double assets, double debt, double volatility) {
    double distance = (log(assets / debt) + RATE) / volatility - volatility / 2;
    return assets * normal(distance + volatility) - debt * exp(-RATE) * normal(distance);
  }

  /** By its Taylor series, as a single source file has no libraries. */
  private static double normal(double x) {
    double sum = 0;
    double term = x;
    for (int odd = 3; sum + term != sum; odd += 2) {
      sum += term;
      term *= x * x / odd;
    }
    return 0.5 + sum * exp(-x * x / 2) / sqrt(2 * Math.PI);
  }
}
