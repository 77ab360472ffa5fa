package org.obligor.report.internal.chapters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.obligor.engine.internal.account.StepExhibits;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.Literal;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.run.FittedStep;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.report.internal.content.Draft;
import org.obligor.report.internal.content.Grid;
import org.obligor.report.internal.content.Text;

/** Each method as it declares itself, and what each use of it was given and has learned. */
record MethodsChapter(Subject subject, Draft draft) {
  private static final int LONGEST_ARRAY = 24;

  /** In the order of the text. */
  static List<MethodCall> calls(Plan plan) {
    return Graph.calls(plan.nodes()).stream()
        .sorted(Comparator.comparingInt(call -> call.origin().offset()))
        .toList();
  }

  void write() {
    List<MethodCall> all = calls(subject.plan());
    if (all.isEmpty()) {
      draft.say("The model calls no method: its formulas are all that it does.");
      return;
    }
    draft.say(
        "Formulas, assumptions and sources are as each method declares them. Lines are those of ",
        Chapter.TEXT.reference(),
        ". ",
        Text.strong("Fit: "),
        subject.fitInWords());
    all.stream()
        .collect(Collectors.groupingBy(MethodCall::name, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (name, calls) -> {
              declaration(calls.get(0).declaration());
              uses(name, calls);
            });
  }

  void statistics() {
    Map<String, Declaration> used = new TreeMap<>();
    subject.verdicts().assessments().stream()
        .filter(test -> test.obstacle() == null)
        .forEach(test -> used.put(test.method().name(), test.method()));
    draft.say(
        used.isEmpty()
            ? "No statistic could be evaluated."
            : "How the figures of "
                + Chapter.VALIDATION.reference()
                + " are computed, and when to doubt them.");
    for (Declaration method : used.values()) {
      draft.subheading(method.name());
      describe(method);
    }
  }

  private void declaration(Declaration method) {
    draft.section(method.name());
    describe(method);
  }

  private void describe(Declaration method) {
    draft.say(
        Notation.prose(method.summary()),
        Text.of(" (Version ", method.version(), ".)").in(Text.Style.FAINT));
    List<String> words = new ArrayList<>();
    for (String sentence : method.formula().split("(?<=\\.) ", -1)) {
      if (sentence.contains(" = ") || sentence.contains(" × ")) {
        say(words);
        draft.formula(Notation.prose(sentence));
      } else if (!sentence.isBlank()) {
        words.add(sentence);
      }
    }
    say(words);
    if (!method.assumptions().isEmpty()) {
      draft.say(Text.strong("Assumptions"));
      draft.bullets(method.assumptions().stream().map(Notation::prose).toList());
    }
    draft.say(
        Text.strong("Source: "), method.source().isEmpty() ? "none is declared." : method.source());
  }

  private void say(List<String> sentences) {
    if (!sentences.isEmpty()) {
      draft.say(Notation.prose(String.join(" ", sentences)));
      sentences.clear();
    }
  }

  private void uses(String name, List<MethodCall> calls) {
    Grid grid = new Grid().text("Name", "Value", "From");
    for (MethodCall call : calls) {
      grid.group(Show.step(call));
      call.arguments()
          .forEach(
              (argument, value) -> {
                if (argument.companionOf().isEmpty()) {
                  grid.row(
                      argument.name(),
                      value.isConstant()
                          ? new Definitions(subject, draft).constant(value, false)
                          : Notation.of(value),
                      !value.isConstant()
                          ? "each row"
                          : isDefault(call, argument, value) ? "default" : "given");
                }
              });
      if (call.learns()) {
        fitted(subject.run().learned(call), grid);
      }
    }
    draft.table("Arguments and parameters of " + name, grid);
    for (StepExhibits step : subject.verdicts().steps()) {
      if (calls.stream().anyMatch(call -> call.origin().equals(step.origin()))) {
        new Exhibition(draft)
            .write(Show.step(step.step(), step.segment(), step.origin()), step.exhibits());
      }
    }
  }

  private static boolean isDefault(MethodCall call, Argument argument, Node value) {
    return argument.defaultValue().isPresent()
        && value instanceof Literal
        && (value.origin().line() == 0 || value.origin().offset() == call.origin().offset());
  }

  private static void fitted(FittedStep step, Grid grid) {
    if (step.failure() != null) {
      grid.row("", Show.verdict(false, "Could not be fitted: " + step.failure()));
      return;
    }
    grid.row("sample", Words.count(step.rows(), "row"), "fit");
    step.parameters()
        .names()
        .forEach(name -> grid.row(name, spell(step.parameters().value(name)), "fitted"));
  }

  private static String spell(Object parameter) {
    List<String> items =
        parameter instanceof double[] numbers
            ? Arrays.stream(numbers).limit(LONGEST_ARRAY + 1).mapToObj(Numbers::exact).toList()
            : parameter instanceof String[] texts
                ? List.of(texts)
                : List.of(
                    parameter instanceof Double number
                        ? Numbers.exact(number)
                        : parameter.toString());
    int length = parameter instanceof double[] numbers ? numbers.length : items.size();
    return length == 0
        ? "none"
        : length > LONGEST_ARRAY
            ? Words.count(length, "value") + ", which a fit file holds"
            : String.join(", ", items);
  }
}
