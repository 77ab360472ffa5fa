package org.obligor.forecast.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.obligor.engine.method.Exhibit;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Parameters;
import org.obligor.forecast.internal.maths.nar.Member;

/** How each series did when it was fitted, for the fit file and the model document. */
final class FitSummary {
  private static final int MOST_ROWS = 100;

  /** One series, named by the obligors that have it. */
  record Line(String name, Judgement judgement) {}

  private FitSummary() {}

  static Parameters of(List<Line> lines) {
    Parameters summary =
        Parameters.NONE
            .with("series", lines.stream().map(Line::name).toList())
            .with("verdicts", lines.stream().map(line -> line.judgement.verdict()).toList())
            .with("skill", each(lines, judgement -> judgement.hasSkill() ? 1 : 0));
    for (Member member : Member.values()) {
      summary =
          summary.with(key(member), each(lines, judgement -> judgement.contest().testRmse(member)));
    }
    return summary;
  }

  private static double[] each(List<Line> lines, ToDoubleFunction<Judgement> figure) {
    return lines.stream().map(Line::judgement).mapToDouble(figure).toArray();
  }

  private static String key(Member member) {
    return member.name().toLowerCase(Locale.ROOT) + "_rmse";
  }

  /** Refuses a summary that is not of this many series. */
  static void check(Parameters fitted, int count) {
    if (Stream.concat(
            Stream.of("series", "verdicts").map(name -> fitted.texts(name).size()),
            Stream.concat(Stream.of("skill"), Stream.of(Member.values()).map(FitSummary::key))
                .map(name -> fitted.numbers(name).length))
        .anyMatch(size -> size != count)) {
      throw new MethodException("the fitted parameters are not all of " + count + " series");
    }
  }

  static List<Exhibit> exhibits(Parameters fitted) {
    List<Trained> all = Networks.of(fitted).all();
    int skilled = (int) Arrays.stream(fitted.numbers("skill")).sum();
    long failed = all.stream().filter(trained -> !trained.selection().passed()).count();
    Exhibit counts =
        new Exhibit.Table(
            "Skill when fitted",
            List.of(
                Exhibit.Heading.count("Series"),
                Exhibit.Heading.count("Skill"),
                Exhibit.Heading.count("No skill"),
                Exhibit.Heading.count("No network passes the filters")),
            List.of(List.of(all.size(), skilled, all.size() - skilled, failed)));
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < Math.min(MOST_ROWS, all.size()); i++) {
      rows.add(
          List.of(
              fitted.texts("series").get(i),
              all.get(i).selection().network().architecture().inWords(),
              fitted.numbers(key(Member.NETWORK))[i],
              fitted.numbers(key(Member.LINEAR))[i],
              fitted.numbers(key(Member.RANDOM_WALK))[i],
              fitted.texts("verdicts").get(i)));
    }
    return List.of(
        counts,
        new Exhibit.Table(
            "Test RMSE when fitted"
                + (all.size() > MOST_ROWS ? ", for the first " + MOST_ROWS + " series" : ""),
            List.of(
                Exhibit.Heading.text("Series of"),
                Exhibit.Heading.text("Architecture"),
                Exhibit.Heading.number("Network"),
                Exhibit.Heading.number("Linear"),
                Exhibit.Heading.number("Random walk"),
                Exhibit.Heading.text("Verdict")),
            rows));
  }
}
