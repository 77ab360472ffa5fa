package org.obligor.governance.internal.meaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;
import org.obligor.language.internal.compile.CompiledModel;
import org.obligor.language.internal.syntax.DocComments;
import org.obligor.language.internal.syntax.ParsedModel;

/**
 * The doc comment of a model and those that start with a heading, cut at their headings. All texts
 * are Markdown.
 *
 * @param introduction what stands before the first heading
 * @param topics the sections that every model should have, as far as it has them
 * @param others the further sections, in their order
 */
public record Prose(String introduction, Map<Topic, String> topics, List<Section> others) {
  /** What reviewers expect the author to say. */
  public enum Topic {
    PURPOSE("Purpose", "purpose( and scope)?"),
    DEFAULT_DEFINITION("Default definition", "default definition|definition of default"),
    LIMITATIONS("Limitations", "limitations?"),
    OWNER("Owner", "(model )?owners?");

    private final String title;
    private final String spellings;

    Topic(String title, String spellings) {
      this.title = title;
      this.spellings = spellings;
    }

    public String title() {
      return title;
    }

    static Optional<Topic> headed(String heading) {
      String words = heading.toLowerCase(Locale.ROOT).replaceAll("[\\s_:.-]+", " ").strip();
      return Arrays.stream(values()).filter(topic -> words.matches(topic.spellings)).findFirst();
    }
  }

  /** The title is plain text. */
  public record Section(String title, String markdown) {}

  /** A heading as it is written, and the text below it. */
  record Passage(String heading, Section section) {}

  /** The texts before the first heading and after each. */
  record Outline(String introduction, List<Passage> passages) {}

  public static Prose of(CompiledModel model) {
    Outline outline = outline(model);
    Map<Topic, String> topics = new EnumMap<>(Topic.class);
    List<Section> others = new ArrayList<>();
    for (Passage passage : outline.passages()) {
      Section section = passage.section();
      Optional<Topic> topic = Topic.headed(section.title());
      if (topic.isEmpty()) {
        others.add(section);
      } else if (!section.markdown().isEmpty()) {
        topics.merge(topic.get(), section.markdown(), (first, second) -> first + "\n\n" + second);
      }
    }
    return new Prose(outline.introduction(), topics, others);
  }

  /** Sign-offs cover where the sections start, so that must never change. */
  static Outline outline(CompiledModel model) {
    ParsedModel parsed = model.parsed();
    String doc =
        Stream.concat(
                Stream.of(parsed.doc(parsed.root())),
                DocComments.in(parsed.text()).stream().filter(DocComments::isSection))
            .collect(Collectors.joining("\n\n"));
    List<String> lines = doc.lines().toList();
    List<Heading> headings = headings(doc);
    IntUnaryOperator start =
        i ->
            i < headings.size()
                ? headings.get(i).getSourceSpans().get(0).getLineIndex()
                : lines.size();
    List<Passage> passages = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      List<SourceSpan> spans = headings.get(i).getSourceSpans();
      int below = spans.get(spans.size() - 1).getLineIndex() + 1;
      passages.add(
          new Passage(
              text(lines, start.applyAsInt(i), below),
              new Section(title(headings.get(i)), text(lines, below, start.applyAsInt(i + 1)))));
    }
    return new Outline(text(lines, 0, start.applyAsInt(0)), passages);
  }

  // A heading below the one before is part of its section, unless it names a topic.
  private static List<Heading> headings(String doc) {
    Node document =
        Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS).build().parse(doc);
    List<Heading> headings = new ArrayList<>();
    for (Node node = document.getFirstChild(); node != null; node = node.getNext()) {
      if (node instanceof Heading heading
          && (headings.isEmpty()
              || heading.getLevel() <= headings.get(headings.size() - 1).getLevel()
              || Topic.headed(title(heading)).isPresent())) {
        headings.add(heading);
      }
    }
    return headings;
  }

  private static String title(Heading heading) {
    return TextContentRenderer.builder().build().render(heading).strip();
  }

  private static String text(List<String> lines, int from, int to) {
    return String.join("\n", lines.subList(from, to)).stripTrailing().replaceFirst("^\\s*\n", "");
  }

  public List<Topic> missing() {
    return Arrays.stream(Topic.values()).filter(topic -> !topics.containsKey(topic)).toList();
  }
}
