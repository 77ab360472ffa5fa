package org.obligor.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.run.Run;
import org.obligor.ide.internal.sketch.Sketch;
import org.obligor.language.internal.Location;
import org.obligor.language.internal.TextEdit;
import org.obligor.language.internal.compile.Reference;
import org.obligor.language.internal.syntax.ParsedModel;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.Scoring;

class EditorServicesTest {
  private static final Path ROOT = Path.of(System.getProperty("obligor.root"));

  static Stream<Path> models() throws IOException {
    try (Stream<Path> samples =
        Files.list(ROOT.resolve("dsl/org.obligor.language/src/test/resources/models"))) {
      return samples.sorted().toList().stream();
    }
  }

  // The sketch is a second reader of the language, so it is held to the first.
  @ParameterizedTest
  @MethodSource("models")
  void findsEveryStatementAndReferenceThatTheCompilerFinds(Path model) throws IOException {
    EditorServices services = Marked.of(Files.readString(model)).services();
    ParsedModel parsed = services.compiled().parsed();
    assertThat(
            new Sketch(services.text())
                .file().children().stream()
                    .skip(2)
                    .map(found -> Span.between(found.offset(), found.end())))
        .containsExactlyElementsOf(
            parsed.root().getElements().stream()
                .map(parsed::locate)
                .map(place -> new Span(place.offset(), place.length()))
                .toList());
    for (Reference use : services.compiled().references()) {
      Location name =
          parsed.locate(
              use.declaration(), use.declaration().eClass().getEStructuralFeature("name"));
      assertThat(services.definitions(use.place().offset()))
          .as(use.place().toString())
          .contains(new Span(name.offset(), name.length()));
    }
  }

  @Test
  void answersAtEveryStageOfTyping() {
    for (int end = 0; end <= Marked.MODEL.length(); end++) {
      Marked marked = Marked.of(Marked.MODEL.substring(0, end) + "¦");
      int covered = 0;
      for (Highlight highlight : marked.services().highlights()) {
        assertThat(highlight.span().offset()).isGreaterThanOrEqualTo(covered);
        covered = highlight.span().end();
      }
      assertThat(marked.completions()).allMatch(offer -> offer.replaced().end() == marked.caret());
      assertThat(marked.services().outline())
          .allMatch(item -> item.selection().end() <= item.span().end());
    }
  }

  @Test
  void survivesNestingThatTheLanguageRefuses() {
    Marked marked = Marked.of("let x = " + "f((".repeat(5000) + "\nlet y = ¦");
    assertThat(marked.labels()).contains("x");
  }

  @Test
  void coloursWordsByWhatTheyDo() {
    Marked marked =
        Marked.of(
            """
            /** d */ parameter p = 1 // c
            table t from "f" { floor: text }
            let weight = f(floor: p, t.floor
            """);
    assertThat(
            marked.services().highlights().stream()
                .map(found -> marked.text(found.span()) + " " + found.style()))
        .containsExactly(
            "/** d */ DOC_COMMENT",
            "parameter KEYWORD",
            "p PARAMETER",
            "1 NUMBER",
            "// c COMMENT",
            "table KEYWORD",
            "t DECLARATION",
            "from KEYWORD",
            "\"f\" TEXT",
            "floor COLUMN",
            "text TYPE",
            "let KEYWORD",
            "weight DECLARATION",
            "f METHOD",
            "floor ARGUMENT",
            "p PARAMETER",
            "floor COLUMN");
  }

  @Test
  void aNameInASegmentIsThatSegmentsButAnExampleSeesAll() {
    Marked inside = Marked.at("pd = ¦base");
    assertThat(inside.services().definitions(inside.caret()))
        .containsExactly(new Span(Marked.MODEL.indexOf("base = own"), 4));
    Marked outside = Marked.at("expect ¦base");
    assertThat(outside.services().definitions(outside.caret())).hasSize(2);
    assertThat(inside.services().references(inside.caret(), false)).hasSize(3);
    assertThat(inside.services().references(inside.caret(), true)).hasSize(5);
  }

  private static String hover(Marked marked, Run run) {
    return marked.services().hover(marked.caret(), run).orElseThrow().markdown();
  }

  @Test
  void hoverGivesFormulaCommentAndType() {
    assertThat(hover(Marked.at("if ¦leverage"), null))
        .isEqualTo(
            """
            ```pdm
            ratio leverage = debt / equity
            ```

            Debt *per* unit of equity.

            Type: a number.\
            """);
    assertThat(hover(Marked.at("¦merton"), null)).contains("| Argument |", "**Source.**");
    assertThat(hover(Marked.at("¦volatility:"), null)).startsWith("**volatility**: number");
    assertThat(hover(Marked.at("own.¦pd"), null)).contains("risk-neutral");
    assertThat(hover(Marked.at("prices.¦close"), null)).contains("a series of numbers");
  }

  @Test
  void hoverSumsUpTheLastRunEvenAfterAnEdit(@TempDir Path folder) throws IOException {
    String text =
        """
        language 1 model M version "1"
        portfolio p from "p.csv" { x: number kind: text }
        parameter scale = 2
        segment Small when kind != "big" { let twice = scale * x pd = 1% }
        segment Big otherwise { pd = 2% }
        """;
    Files.writeString(folder.resolve("p.csv"), "x,kind\n1,a|*b*\n2,a|*b*\n3,c\n,c\n100,big\n");
    Path model = Files.writeString(folder.resolve("m.pdm"), text);
    Run run =
        Scoring.of(ModelFile.load(model, Marked.METHODS), Request.asWritten(true, Monitor.SILENT))
            .run();
    Function<String, String> over =
        word -> hover(Marked.of("// An edit.\n" + text.replaceFirst(word, "¦$0") + "let"), run);
    assertThat(over.apply("twice")).contains("4 rows, 1 missing", "| 2 | 3 | 4 | 5 | 6 |");
    assertThat(over.apply("kind")).contains("| a\\|\\*b\\* | 2 |", "| big | 1 |");
    assertThat(over.apply("scale")).endsWith("**Last run:** 2");
    assertThat(over.apply("pd")).contains("| 1% | 1% | 1% | 1% | 2% |");
  }

  @Test
  void outlinesAndFoldsABrokenText() {
    Marked marked =
        Marked.of(
            """
            /** a
             b */
            segment S when a > 1 {
              let x = max(1,
              pd = x
            example "E" {
            }
            """);
    List<OutlineItem> outline = marked.services().outline();
    assertThat(outline).extracting(OutlineItem::name).containsExactly("S", "E");
    assertThat(outline.get(0).detail()).isEqualTo("when a > 1");
    assertThat(outline.get(0).children()).extracting(OutlineItem::name).containsExactly("x", "pd");
    assertThat(marked.services().folds())
        .extracting(Fold::isComment)
        .containsExactly(true, false, false);
  }

  @Test
  void togglesCommentsBothWays() {
    String text = "  a\r\n\r\n    // b\r\nc";
    String commented = toggled(text, new Span(3, text.length() - 4));
    assertThat(commented).isEqualTo("  // a\r\n\r\n  //   // b\r\nc");
    assertThat(toggled(commented, new Span(0, commented.length() - 1))).isEqualTo(text);
    assertThat(toggled("\uFEFFa", new Span(0, 0))).isEqualTo("\uFEFF// a");
  }

  private static String toggled(String text, Span selection) {
    return TextEdit.apply(text, Marked.of(text).services().toggleComment(selection));
  }
}
