import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;
import static java.time.temporal.ChronoUnit.DAYS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;

/**
 * Writes the simulated markets of examples/counterparties, with the same bytes on every machine:
 *
 * <pre>java releng/examples/SimulateCounterparties.java examples/counterparties</pre>
 *
 * Credit spreads swing around a level of their own, so the past says something about their future.
 * Share prices are random walks with GARCH variances, so it says nothing about their direction.
 * Some CDS quotes are left blank, and one tenor of each name is too high for a month.
 */
public final class SimulateCounterparties {
  private static final long SEED = 2022;
  private static final LocalDate TODAY = LocalDate.of(2025, 12, 31);
  private static final List<LocalDate> WEEKDAYS =
      LocalDate.of(2019, 1, 1)
          .datesUntil(TODAY.plusDays(1))
          .filter(day -> day.getDayOfWeek().getValue() <= 5)
          .toList();
  private static final int[] MONTHS = {6, 12, 24, 36, 48, 60, 84, 120};

  private final Random random = new Random(SEED);
  private final Map<String, StringBuilder> files = new TreeMap<>();
  private final Map<LocalDate, Double> shortRates = new TreeMap<>();

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 1) {
      System.err.println("Name the folder to write to.");
      System.exit(2);
    }
    SimulateCounterparties markets = new SimulateCounterparties();
    markets.simulate();
    for (Map.Entry<String, StringBuilder> file : markets.files.entrySet()) {
      Files.writeString(Path.of(arguments[0], file.getKey() + ".csv"), file.getValue());
    }
  }

  private void simulate() {
    write("counterparties", "name,shares");
    write("curve", "date,tenor,zero_rate");
    write("cds", "name,date,tenor,spread");
    write("bonds", "name,id,issue,maturity,coupon,frequency,day_count");
    write("bond-prices", "name,date,id,clean_price");
    write("share-prices", "name,date,close,month_end");
    write("debt", "name,date,debt");
    curve();
    swaps("Alder", 0.007);
    swaps("Birch", 0.022);
    bonds("Cedar", 0.005);
    bonds("Damson", 0.013);
    bonds("Elm", 0.03);
    shares("Fir", 0.34, 1.2);
    shares("Hazel", 0.42, 1.5);
    shares("Larch", 0.5, 2.0);
  }

  private void write(String file, String format, Object... cells) {
    files
        .computeIfAbsent(file, name -> new StringBuilder())
        .append(String.format(Locale.ROOT, format, cells))
        .append('\n');
  }

  private static boolean endsMonth(LocalDate day) {
    return day.plusDays(day.getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 1).getMonth()
        != day.getMonth();
  }

  private static String tenor(int months) {
    return months < 12 ? months + "M" : months / 12 + "Y";
  }

  private void curve() {
    double rate = -0.004;
    for (LocalDate day : WEEKDAYS) {
      if (endsMonth(day)) {
        rate +=
            0.06 * ((day.getYear() < 2022 ? -0.005 : 0.025) - rate)
                + 0.0008 * random.nextGaussian();
        shortRates.put(day, rate);
        for (int months : MONTHS) {
          write("curve", "%s,%s,%.3f", day, tenor(months), 100 * zeroRate(day, months / 12.0));
        }
      }
    }
  }

  private double zeroRate(LocalDate day, double years) {
    return Objects.requireNonNull(shortRates.get(day)) + 0.009 * (1 - exp(-years / 6));
  }

  /**
   * A five-year spread for each weekday: a damped swing of about three years, kept up by shocks.
   */
  private double[] spreads(double level) {
    double[] spreads = new double[WEEKDAYS.size()];
    double place = 0.4 * random.nextGaussian();
    double speed = 0;
    for (int day = 0; day < spreads.length; day++) {
      speed += -6e-5 * place - 0.002 * speed + 1.5e-4 * random.nextGaussian();
      place += speed + 0.003 * random.nextGaussian();
      spreads[day] = level * exp(place);
    }
    return spreads;
  }

  /** The riskier the name, the flatter its curve. */
  private static double atTenor(double fiveYears, double years) {
    return fiveYears * pow((years + 0.5) / 5.5, 0.55 * exp(-fiveYears / 0.04));
  }

  private void swaps(String name, double level) {
    write("counterparties", "%s,", name);
    double[] spreads = spreads(level);
    LocalDate wrong = LocalDate.of(2020, 1, 1).plusMonths(random.nextInt(60));
    int wrongMonths = MONTHS[1 + random.nextInt(6)];
    for (int i = 0; i < spreads.length; i++) {
      LocalDate day = WEEKDAYS.get(i);
      if (day.getDayOfWeek() == TODAY.getDayOfWeek()) {
        for (int months : MONTHS) {
          double quote =
              1e4 * atTenor(spreads[i], months / 12.0) * exp(0.008 * random.nextGaussian());
          quote *= months == wrongMonths && day.withDayOfMonth(1).equals(wrong) ? 1.8 : 1;
          boolean blank = random.nextInt(500) == 0 && day.isBefore(TODAY);
          write("cds", blank ? "%s,%s,%s," : "%s,%s,%s,%.1f", name, day, tenor(months), quote);
        }
      }
    }
  }

  /** A nine-year bond with annual coupons every year and a half. */
  private void bonds(String name, double level) {
    write("counterparties", "%s,", name);
    double[] spreads = spreads(level);
    LocalDate first = LocalDate.of(2010, 6, 10).plusDays(random.nextInt(15));
    for (LocalDate issue = first; issue.isBefore(TODAY); issue = issue.plusMonths(18)) {
      LocalDate maturity = issue.plusYears(9);
      String id = name.substring(0, 3).toUpperCase(Locale.ROOT) + maturity.getYear();
      double coupon = Math.rint(8 * (100 * level + 1 + 2 * random.nextDouble())) / 8;
      write("bonds", "%s,%s,%s,%s,%.3f,1,ACT/ACT-ICMA", name, id, issue, maturity, coupon);
      for (int i = 0; i < spreads.length; i++) {
        LocalDate day = WEEKDAYS.get(i);
        if (endsMonth(day) && day.isAfter(issue) && day.plusMonths(3).isBefore(maturity)) {
          double spread =
              atTenor(spreads[i], DAYS.between(day, maturity) / 365.0)
                  * exp(0.015 * random.nextGaussian());
          write(
              "bond-prices",
              "%s,%s,%s,%.3f",
              name,
              day,
              id,
              cleanPrice(day, maturity, coupon, spread));
        }
      }
    }
  }

  private double cleanPrice(LocalDate day, LocalDate maturity, double coupon, double spread) {
    double price = 0;
    LocalDate paid = maturity;
    for (; paid.isAfter(day); paid = paid.minusYears(1)) {
      double years = DAYS.between(day, paid) / 365.0;
      price +=
          (coupon + (paid.equals(maturity) ? 100 : 0))
              * pow(exp(zeroRate(day, years)) + spread, -years);
    }
    return price - coupon * DAYS.between(paid, day) / DAYS.between(paid, paid.plusYears(1));
  }

  private void shares(String name, double volatility, double leverage) {
    int shares = 50 + random.nextInt(400);
    write("counterparties", "%s,%d", name, shares);
    double usual = volatility * volatility / 252;
    double variance = usual;
    double price = 60;
    for (LocalDate day : WEEKDAYS) {
      double change = sqrt(variance) * random.nextGaussian();
      variance = 0.03 * usual + 0.07 * change * change + 0.9 * variance;
      price *= exp(change);
      write("share-prices", "%s,%s,%.2f,%s", name, day, price, endsMonth(day) ? "y" : "n");
    }
    double debt = leverage * shares * price;
    for (int year = TODAY.getYear(); year >= 2016; year--) {
      write("debt", "%s,%d-12-31,%.0f", name, year, debt);
      debt *= exp(-0.03 + 0.1 * random.nextGaussian());
    }
  }
}
