package org.obligor.report.internal.chapters;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.obligor.engine.internal.account.Assessment;
import org.obligor.engine.internal.text.Words;
import org.obligor.governance.internal.meaning.Prose;
import org.obligor.language.internal.Diagnostic;
import org.obligor.report.internal.content.Block;
import org.obligor.report.internal.content.Draft;
import org.obligor.report.internal.content.Markdown;
import org.obligor.report.internal.content.Text;

/** The chapters that the model's author writes. */
record ProseChapters(Subject subject, Draft draft) {
  void purpose() {
    Markdown.write(subject.prose().introduction(), draft);
    for (Prose.Topic topic :
        List.of(Prose.Topic.PURPOSE, Prose.Topic.DEFAULT_DEFINITION, Prose.Topic.OWNER)) {
      draft.section(topic.title());
      topic(topic);
    }
    for (Prose.Section section : subject.prose().others()) {
      draft.section(section.title());
      Markdown.write(section.markdown(), draft);
    }
  }

  private void topic(Prose.Topic topic) {
    String markdown = subject.prose().topics().get(topic);
    if (markdown == null) {
      draft.notice(
          Block.Tone.CAUTION,
          Text.strong("Missing. "),
          "The model has no section \"",
          topic.title(),
          "\".");
    } else {
      Markdown.write(markdown, draft);
    }
  }

  void limitations() {
    draft.section("Stated by the author");
    topic(Prose.Topic.LIMITATIONS);
    draft.section("Found in this run");
    List<String> found = new ArrayList<>(subject.shortcomings());
    found.addAll(subject.cautions());
    if (subject.plan().requirements().isEmpty()) {
      found.add("The model states no requirement, so its validation has no threshold to meet.");
    }
    for (Diagnostic warning : subject.scoring().model().compiled().diagnostics()) {
      found.add("Line " + warning.location().line() + " of the model: " + warning.message());
    }
    Map<String, List<String>> warned = new LinkedHashMap<>();
    for (Assessment test : subject.verdicts().assessments()) {
      test.warnings()
          .forEach(
              warning ->
                  warned.computeIfAbsent(warning, same -> new ArrayList<>()).add(test.name()));
    }
    warned.forEach((warning, tests) -> found.add("In " + Words.all(tests) + ": " + warning + "."));
    draft.bullets(found);
    draft.say(
        found.isEmpty() ? "The run and its validation gave no cautions. " : "",
        "What each method and statistic assumes is in ",
        Chapter.METHODS.reference(),
        " and ",
        Chapter.STATISTICS.reference(),
        ".");
  }
}
