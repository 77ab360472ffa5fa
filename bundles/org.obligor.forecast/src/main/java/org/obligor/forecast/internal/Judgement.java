package org.obligor.forecast.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obligor.forecast.internal.maths.nar.Contest;
import org.obligor.forecast.internal.maths.nar.Member;
import org.obligor.forecast.internal.maths.nar.Selection;

/** Who forecasts a series, and how far that can be trusted. */
record Judgement(Selection selection, Contest contest, Member member, boolean replaced) {
  /**
   * The committee takes the best member. Otherwise it is the network, unless that is infeasible.
   */
  static Judgement of(Assignment task, Trained trained, boolean committee) {
    Selection selection = trained.selection();
    Contest contest =
        new Contest(trained.split(task.array()), selection.network(), task.search().lags());
    if (committee) {
      return new Judgement(selection, contest, contest.best(task.steps(), task.limits()), false);
    }
    boolean feasible = contest.isFeasible(Member.NETWORK, task.steps(), task.limits());
    return new Judgement(
        selection, contest, feasible ? Member.NETWORK : Member.RANDOM_WALK, !feasible);
  }

  boolean hasSkill() {
    return contest.hasSkill(member);
  }

  /** What the user of the forecast must be warned of, as clauses. */
  List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (replaced) {
      doubts.add("no skill: the network's forecast is infeasible, so the latest value stands in");
    } else if (!contest.unbeaten(member).isEmpty()) {
      doubts.add(
          "no skill: in the test period %s does not clearly beat %s"
              .formatted(name(member), names(contest.unbeaten(member), " or ")));
    }
    if ((replaced || member == Member.NETWORK) && !selection.passed()) {
      doubts.add(
          "no network of %d passes the filters, as %s"
              .formatted(
                  selection.trained(),
                  selection.uncorrelated() == 0
                      ? "all have correlated errors"
                      : selection.accurate() == 0
                          ? "none with uncorrelated errors reaches min_r_squared"
                          : "none that passes the others has a feasible forecast"));
    }
    return doubts;
  }

  String verdict() {
    List<String> clauses = new ArrayList<>();
    if (hasSkill()) {
      List<Member> simpler =
          Stream.of(Member.values()).filter(other -> other.compareTo(member) < 0).toList();
      clauses.add(
          "skill: in the test period %s clearly beats %s"
              .formatted(name(member), names(simpler, " and ")));
    } else if (member == Member.RANDOM_WALK && !replaced) {
      clauses.add("no skill: a random walk validates best, so the forecast is the latest value");
    }
    clauses.addAll(doubts());
    return String.join("; ", clauses);
  }

  private static String names(List<Member> members, String between) {
    return members.stream().map(Judgement::name).collect(Collectors.joining(between));
  }

  private static String name(Member member) {
    return switch (member) {
      case RANDOM_WALK -> "a random walk";
      case LINEAR -> "a linear autoregression";
      case NETWORK -> "the network";
    };
  }
}
