package org.obligor.report.internal.chapters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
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
  private static final int LONGEST_ARRAY = 12;
  // Between the equations of one sentence.
  private static final Pattern BREAK =
      Pattern.compile(
          "(?<=:) (?=[^,]{1,30} = )|(?<=,) (?=(where|with) |(and )?[^,()]{1,24}(\\(\\w\\))? ="
              + " )|(?<![,\\w]) (?=and \\w+ = )");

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
              draft.section(name);
              describe(calls.get(0).declaration());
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

  private void describe(Declaration method) {
    draft.say(Notation.prose(method.summary()));
    List<String> words = new ArrayList<>();
    for (String sentence : method.formula().split("(?<=\\.) ", -1)) {
      if (sentence.matches(".*( = | \\+ \\d).*")
          || (method.formula().startsWith(sentence) && sentence.matches(".* [×/] .*"))) {
        say(words);
        draft.formula(
            Notation.prose(
                sentence.length() > 80 ? BREAK.matcher(sentence).replaceAll("\n") : sentence));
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
        Text.strong("Source: "),
        method.source().isEmpty() ? "none is declared." : method.source(),
        Text.of(" Method version ", method.version(), ".").in(Text.Style.FAINT));
  }

  private void say(List<String> sentences) {
    if (!sentences.isEmpty()) {
      draft.say(Notation.prose(String.join(" ", sentences)));
      sentences.clear();
    }
  }

  private void uses(String name, List<MethodCall> calls) {
    Grid grid = new Grid().text("Name", "Value", "From");
    List<MethodCall> used = Graph.calls(Graph.upstreamWithFitting(List.of(subject.plan().pd())));
    for (MethodCall call : calls) {
      grid.group(
          Show.step(call) + (used.contains(call) ? "" : " (it does not enter the final PD)"));
      call.arguments()
          .forEach(
              (argument, value) -> {
                if (argument.companionOf().isEmpty()) {
                  grid.row(
                      argument.name(),
                      value.isConstant()
                          ? new Definitions(subject, draft).constant(value, false)
                          : value.equals(subject.plan().merged()) ? "pd" : Notation.of(value),
                      !value.isConstant()
                          ? "each row"
                          : isDefault(call, argument, value) ? "default" : "given");
                }
              });
      if (call.learns()) {
        fitted(call, grid);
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

  static boolean isDefault(MethodCall call, Argument argument, Node value) {
    return argument.defaultValue().isPresent()
        && value instanceof Literal
        && (value.origin().line() == 0 || value.origin().offset() == call.origin().offset());
  }

  /** The names of what a step has learned. Some also store what they were given. */
  static List<String> learned(MethodCall call, FittedStep step) {
    return step.parameters().names().stream()
        .filter(
            name ->
                call.arguments().keySet().stream().noneMatch(given -> given.name().equals(name)))
        .toList();
  }

  private void fitted(MethodCall call, Grid grid) {
    FittedStep step = subject.run().learned(call);
    if (step.failure() != null) {
      grid.row("", Show.verdict(false, "Could not be fitted: " + step.failure()));
      return;
    }
    // A method's own tables and charts show its lists better than rows of digits would.
    boolean exhibited =
        subject.verdicts().steps().stream().anyMatch(one -> one.origin().equals(call.origin()));
    long unlisted = 0;
    for (String name : learned(call, step)) {
      Object value = step.parameters().value(name);
      if (value instanceof Double number) {
        grid.row(name, Numbers.exact(number), "fitted");
      } else if (value instanceof double[] numbers
          && (exhibited || numbers.length > LONGEST_ARRAY)) {
        unlisted += numbers.length;
      } else if (value instanceof double[] numbers) {
        grid.row(
            name,
            Arrays.stream(numbers).mapToObj(Numbers::exact).collect(Collectors.joining(", ")),
            "fitted");
      } else if (!exhibited) {
        grid.row(
            name, value instanceof String[] texts ? String.join(", ", texts) : value, "fitted");
      }
    }
    grid.row(
        Text.of("sample").in(Text.Style.EMPHASIS),
        Text.of(
            Words.count(step.rows(), "row"),
            ", gaps included",
            unlisted > 0
                ? ". A fit file holds " + Words.count(unlisted, "more number") + "."
                : ""));
  }
}
