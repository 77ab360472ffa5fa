package org.obligor.ui.results.internal.study;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Exhibit;
import org.obligor.ui.results.chart.ChartCanvas;
import org.obligor.ui.results.internal.desk.Desk;
import org.obligor.ui.results.internal.desk.Obligor;
import org.obligor.ui.results.internal.gallery.ExhibitTable;
import org.obligor.ui.results.internal.look.Figures;
import org.obligor.ui.results.internal.run.Latest;
import org.obligor.ui.results.internal.run.Results;
import org.obligor.workflow.internal.History;
import org.obligor.workflow.internal.UsageException;

/** What {@code obligor run --history} finds: a watch list, and one obligor's PD through time. */
public final class HistoryView extends StudyView {
  public static final String ID = "org.obligor.ui.results.history";

  private record Controls(
      Text from,
      Text to,
      Combo step,
      ExhibitTable watchList,
      ChartCanvas pd,
      ChartCanvas distance,
      Latest painter) {}

  private record Shown(Results results, History history, List<History.Rise> risers) {}

  private @Nullable Controls controls;
  private History.@Nullable Period suggested;
  private @Nullable Shown shown;
  private @Nullable Obligor drawn;

  @Override
  protected String purpose() {
    return "See here how PDs have moved through time, and whose have risen most.";
  }

  @Override
  String instruction() {
    return "Choose the dates, and press Compute to run the model as of each.";
  }

  @Override
  void createControls(Fields fields, Composite stage) {
    SashForm halves = split(stage);
    ExhibitTable watchList = new ExhibitTable(halves);
    SashForm charts = split(halves);
    halves.setWeights(30, 70);
    charts.addListener(
        SWT.Resize,
        event -> {
          Point size = charts.getSize();
          charts.setOrientation(size.y * 2 > size.x ? SWT.VERTICAL : SWT.HORIZONTAL);
        });
    controls =
        new Controls(
            fields.text("From", 10),
            fields.text("To", 10),
            fields.choice(
                "Every",
                Stream.of(History.Step.values())
                    .map(step -> step.name().toLowerCase(Locale.ROOT))
                    .toArray(String[]::new)),
            watchList,
            new ChartCanvas(charts),
            new ChartCanvas(charts),
            new Latest("Drawing a history", stage));
    controls.step().setText("week");
    watchList
        .control()
        .addListener(SWT.Selection, event -> choose(watchList.control().getSelectionIndex()));
  }

  private Controls controls() {
    return requireNonNull(controls);
  }

  @Override
  Runnable suggest(Run run) {
    History.Period year = History.lastYear(run);
    return () -> {
      // Dates that the user has typed outlast a new run.
      History.Period before = suggested;
      if (before == null
          || (controls().from().getText().equals(before.from().toString())
              && controls().to().getText().equals(before.to().toString()))) {
        controls().from().setText(year.from().toString());
        controls().to().setText(year.to().toString());
      }
      suggested = year;
    };
  }

  @Override
  void emptyFields() {
    suggested = null;
  }

  @Override
  Function<Monitor, Finding> study(Results of) {
    String first = controls().from().getText().strip();
    String last = controls().to().getText().strip();
    History.Step step = History.Step.valueOf(controls().step().getText().toUpperCase(Locale.ROOT));
    return monitor -> {
      LocalDate from = date("From", first);
      LocalDate to = date("To", last);
      if (!from.isBefore(to)) {
        throw new UsageException("From must be an earlier date than To.");
      }
      History history = new History(of.run(), step.dates(from, to), monitor);
      Shown found = new Shown(of, history, history.risers());
      Exhibit.Table watchList = watchList(found);
      long gaps = history.gaps();
      return new Finding(
          "%s from %s to %s. %s%s"
              .formatted(
                  Words.count(history.dates().size(), "date"),
                  from,
                  to,
                  found.risers().isEmpty()
                      ? "No PD has risen."
                      : "The watch list has the largest rises.",
                  gaps == 0
                      ? ""
                      : " " + Numbers.count(gaps) + " of the obligors' dates have no PD."),
          () -> {
            shown = found;
            controls().watchList().show(watchList);
            draw(found);
          });
    };
  }

  private static LocalDate date(String field, String text) {
    UsageException malformed =
        new UsageException(
            field + " takes a date such as 2025-12-31, not " + Words.quoted(text) + ".");
    if (!text.matches("[0-9]{4}-.*")) {
      throw malformed;
    }
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw malformed;
    }
  }

  // The list is narrow, so what matters most comes first.
  private static Exhibit.Table watchList(Shown found) {
    return new Exhibit.Table(
        "Watch list",
        Stream.of("Obligor", "Rise", "Grade", "PD", "Between").map(Exhibit.Heading::text).toList(),
        found.risers().stream()
            .map(
                rise ->
                    List.<Object>of(
                        name(found.results().run().key(rise.row())),
                        Numbers.rounded(100 * rise.size(), 3) + " pp",
                        rise.first().grade().isEmpty()
                            ? ""
                            : rise.first().grade() + " → " + rise.last().grade(),
                        Figures.pd(rise.first().pd()) + " → " + Figures.pd(rise.last().pd()),
                        rise.first().date() + " and " + rise.last().date()))
            .toList());
  }

  private static String name(List<String> key) {
    return Words.oneLine(String.join(" ", key));
  }

  private void choose(int line) {
    Shown now = shown;
    if (now != null && line >= 0) {
      Results results = now.results();
      Desk.get().choose(results.model(), Obligor.of(results.run(), now.risers().get(line).row()));
    }
  }

  @Override
  protected void refresh() {
    super.refresh();
    if (shown != null && !Objects.equals(drawn, Desk.get().obligor().orElse(null))) {
      draw(shown);
    }
  }

  private void draw(Shown found) {
    Obligor obligor = Desk.get().obligor().orElse(null);
    drawn = obligor;
    controls().painter().compute(monitor -> drawing(found, obligor), Runnable::run);
  }

  /** Called in the background. Until an obligor is selected, it takes the first riser. */
  private Runnable drawing(Shown found, @Nullable Obligor obligor) {
    Run run = found.results().run();
    List<Integer> watched = found.risers().stream().map(History.Rise::row).toList();
    OptionalInt row =
        obligor != null
            ? obligor.rowIn(run)
            : IntStream.concat(
                    watched.stream().mapToInt(Integer::intValue), IntStream.range(0, run.size()))
                .findFirst();
    HistoryCharts charts =
        row.isPresent()
            ? HistoryCharts.of(found.history(), row.getAsInt(), name(run.key(row.getAsInt())))
            : HistoryCharts.none("Select an obligor in the watch list or in Results.");
    return () -> {
      show(charts);
      controls().watchList().control().deselectAll();
      controls().watchList().control().select(watched.indexOf(row.orElse(-1)));
    };
  }

  private void show(HistoryCharts charts) {
    controls().pd().show(charts.pd());
    controls().distance().show(charts.distance());
  }

  @Override
  void emptyStage() {
    shown = null;
    controls().painter().cancel();
    show(HistoryCharts.none(""));
  }

  @Override
  protected void setOutOfDate(boolean outOfDate) {
    controls().watchList().setOutOfDate(outOfDate);
    controls().pd().setOutOfDate(outOfDate);
    controls().distance().setOutOfDate(outOfDate);
  }
}
