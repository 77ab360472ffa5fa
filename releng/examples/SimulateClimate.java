import static java.lang.StrictMath.exp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Writes the simulated data of examples/climate, with the same bytes on every machine:
 *
 * <pre>java releng/examples/SimulateClimate.java examples/climate</pre>
 *
 * The price paths are stylised. Three rise each year by the average that Maneschijn (2025, table
 * 4.2) takes from the NGFS scenarios. The fourth follows current policies until 2030, and then
 * catches up with net zero in ten years.
 */
public final class SimulateClimate {
  private static final long SEED = 2050;
  private static final int FIRMS_PER_INDUSTRY = 12;
  private static final double CURRENT_POLICIES = 0.32;
  private static final double NET_ZERO = 24.25;

  /** Typical figures. The intensity is in tonnes per million of revenue. */
  private record Industry(
      String name, double intensity, double turnover, double leverage, double volatility) {}

  private static final List<Industry> INDUSTRIES =
      List.of(
          new Industry("Energy", 700, 0.7, 0.45, 0.40),
          new Industry("Materials", 1100, 0.7, 0.45, 0.38),
          new Industry("Technology", 25, 0.5, 0.30, 0.44),
          new Industry("Transport", 600, 0.8, 0.55, 0.40),
          new Industry("Utilities", 2200, 0.4, 0.60, 0.34));

  private final Random random = new Random(SEED);

  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    Files.writeString(
        folder.resolve("firms.csv"), String.join("\n", new SimulateClimate().firms()) + "\n");
    Files.writeString(folder.resolve("carbon-prices.csv"), String.join("\n", prices()) + "\n");
  }

  private List<String> firms() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "firm,industry,region,equity,equity_volatility,short_term_debt,long_term_debt,revenue,ebitda,emissions,exposure");
    for (Industry industry : INDUSTRIES) {
      for (int i = 0; i < FIRMS_PER_INDUSTRY; i++) {
        double assets = around(4000, 0.7);
        double debt = assets * Math.min(0.85, around(industry.leverage(), 0.2));
        double shortTerm = debt * (0.2 + 0.3 * random.nextDouble());
        double revenue = assets * around(industry.turnover(), 0.2);
        lines.add(
            String.format(
                Locale.ROOT,
                "C%02d,%s,%s,%.0f,%.1f,%.0f,%.0f,%.0f,%.0f,%.1f,%.1f",
                lines.size(),
                industry.name(),
                random.nextInt(3) == 0 ? "America" : "Europe",
                assets - debt,
                100 * around(industry.volatility(), 0.18),
                shortTerm,
                debt - shortTerm,
                revenue,
                assets * around(0.13, 0.25),
                revenue * around(industry.intensity(), 0.5) / 1000,
                debt * around(0.02, 0.4)));
      }
    }
    return lines;
  }

  private double around(double median, double spread) {
    return median * exp(spread * random.nextGaussian());
  }

  private static List<String> prices() {
    List<String> lines = new ArrayList<>(List.of("pathway,region,year,price"));
    for (String pathway :
        List.of(
            "Frozen",
            "Current Policies",
            "Below 2 Degrees",
            "Net Zero 2050",
            "Delayed Transition")) {
      for (String region : List.of("America", "Europe")) {
        for (int year = 2025; year <= 2050; year += 5) {
          double price = (region.equals("Europe") ? 70 : 15) + rise(pathway, year - 2025);
          lines.add(String.format(Locale.ROOT, "%s,%s,%d,%.2f", pathway, region, year, price));
        }
      }
    }
    return lines;
  }

  private static double rise(String pathway, int years) {
    return switch (pathway) {
      case "Current Policies" -> CURRENT_POLICIES * years;
      case "Below 2 Degrees" -> 4.20 * years;
      case "Net Zero 2050" -> NET_ZERO * years;
      case "Delayed Transition" -> {
        double caughtUp = Math.max(0, Math.min(1, (years - 5) / 10.0));
        yield years <= 5
            ? CURRENT_POLICIES * years
            : (1 - caughtUp) * CURRENT_POLICIES * 5 + caughtUp * NET_ZERO * Math.max(15, years);
      }
      default -> 0;
    };
  }
}
