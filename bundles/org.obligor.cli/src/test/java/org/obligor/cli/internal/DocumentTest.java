package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.report.internal.ModelDocument;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.Scoring;
import org.w3c.dom.Element;

class DocumentTest extends InProject {
  static final String GRADES = "\ngrades { [0, 2%) -> \"A\" [2%, 100%] -> \"B\" }";

  static List<String> examples() {
    return Stream.of(Project.ROOT.resolve("examples").toFile().list())
        .filter(name -> Files.exists(Project.ROOT.resolve("examples/" + name + "/model.pdm")))
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleYieldsThreeDocumentsThatAgreeWithTheCommandLine(String name) throws IOException {
    Documents documents = Documents.of(project.example(name));
    Element page = documents.page();
    List<String> headings =
        Stream.of("h2", "h3")
            .flatMap(tag -> Documents.all(page, tag).stream())
            .map(Documents::words)
            .toList();
    List<String> captions =
        Stream.of("caption", "figcaption")
            .flatMap(tag -> Documents.all(page, tag).stream())
            .map(Documents::words)
            .toList();
    assertThat(headings).contains("1 Summary", "9 Sensitivity", "B Appendix: the model's text");
    assertThat(captions).anyMatch(caption -> caption.startsWith("Figure 2. "));

    List<String> figures = new ArrayList<>();
    Pattern.compile("(?m)^(\\w+) +([\\d,]+) +(\\d+) +([\\d.]+%)")
        .matcher(project.command("run").out())
        .results()
        .forEach(row -> figures.add(String.join(" ", row.group(2), row.group(3), row.group(4))));
    assertThat(figures).isNotEmpty();
    Pattern.compile("\\b(accuracy_ratio|ks|auc|r_squared|index|largest) [\\d.]+(?=,)")
        .matcher(project.command("validate").out())
        .results()
        .forEach(figure -> figures.add(figure.group() + " "));
    for (String text : documents.texts()) {
      assertThat(text)
          .contains(headings)
          .contains(captions)
          .contains(figures)
          .doesNotContain("[U+", "NaN", "Missing. ");
    }

    List<String> pages = documents.pages();
    // The contents of a model with many methods run on to a second page.
    int summary = pages.get(1).contains("B Appendix: the model's text") ? 3 : 4;
    String contents = String.join(" ", pages.subList(1, summary - 1));
    assertThat(pages.get(summary - 1))
        .contains("1 Summary", "Page " + summary + " of " + pages.size());
    for (String heading : headings) {
      Matcher listed = Pattern.compile(" " + Pattern.quote(heading) + " (\\d+) ").matcher(contents);
      assertThat(listed.find()).as(heading).isTrue();
      assertThat(pages.get(Integer.parseInt(listed.group(1)) - 1)).contains(heading);
    }
    assertThat(contents).contains("2 Purpose and scope " + (summary + 1) + " ");
  }

  @Test
  void usersTextStaysTextAndNothingIsLoaded() throws IOException {
    project
        .firms("name,own", "<img src=x onerror=f()>,0.01")
        .model(
            "key name: text own: number",
            """
            segment All otherwise { pd = own }
            grades { [0, 100%] -> "</text><b>&amp;" }
            /**
             * # Purpose
             * <script>alert(1)</script>
             *
             * [click](javascript:alert(2)) ![logo](logo.png) <iframe src="logo.png">
             *
             * a\u0007b \u202Ec **bold**
             * # <u>Notes</u> &lt;/title&gt;
             * | <i>x</i> | y |
             * |---|--:|
             * | ]]><w:p/> | 7 |
             */
            """);
    Documents documents = Documents.of(project);
    for (String text : documents.texts()) {
      assertThat(text)
          .contains(
              "<img src=x onerror=f()>",
              "≤ 100% </text><b>&amp; 1",
              "scope 2.1 Purpose <script>alert(1)</script>",
              "click (javascript:alert(2)) [image not included: logo (logo.png)] <iframe",
              "a[U+0007]b [U+202E]c bold",
              "<i>x</i> y ]]><w:p/> 7");
    }
    List<Element> elements = Documents.all(documents.page(), "*");
    assertThat(elements)
        .extracting(Element::getTagName)
        .doesNotContain("script", "img", "iframe", "link", "b", "i", "u");
    assertThat(elements)
        .allMatch(one -> !one.hasAttribute("src") && one.getAttribute("href").matches("(#\\w+)?"));
    assertThat(project.read("out/model.html"))
        .contains("Content-Security-Policy\" content=\"default-src 'none';")
        .doesNotContain("url(", "@import");
    assertThat(
            documents.wordParts().values().stream()
                .flatMap(part -> Documents.all(part, "Relationship").stream()))
        .isNotEmpty()
        .noneMatch(relation -> relation.hasAttribute("TargetMode"));
    try (PDDocument pdf = documents.pdf()) {
      for (PDPage page : pdf.getPages()) {
        for (COSName font : page.getResources().getFontNames()) {
          assertThat(page.getResources().getFont(font).isEmbedded()).isTrue();
        }
        assertThat(page.getAnnotations())
            .allMatch(
                link ->
                    link.getCOSObject()
                        .getCOSDictionary(COSName.A)
                        .getNameAsString(COSName.S)
                        .equals("GoTo"));
      }
    }
  }

  @Test
  void namesInOtherAlphabetsSurviveInTablesAndCharts() throws IOException {
    project
        .firms("name,own", "Łódź Ærø Việt Αθήνα Ѓорѓи Київ 中,0.01")
        .model(
            "key name: text own: number",
            """
            ratio доля = own
            segment Όλα otherwise { pd = доля }
            grades { [0, 2%) -> "Άριστα" [2%, 100%] -> "Плохо" }
            """);
    Documents documents = Documents.of(project);
    assertThat(documents.texts())
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("Łódź Ærø Việt Αθήνα Ѓорѓи Київ", "Segment Όλα", "pd = доля"));
    assertThat(documents.pages().get(2)).contains("Άριστα Плохо");
    assertThat(documents.texts().get(1)).contains("Київ [U+4E2D]");
    assertThat(documents.texts().get(2)).contains("Київ 中");
  }

  @Test
  void longAndWideContentIsKeptWhole() throws IOException {
    String titles =
        IntStream.range(0, 30).mapToObj(i -> "column" + i).collect(Collectors.joining(" | "));
    String rows =
        IntStream.range(0, 70)
            .mapToObj(i -> "| row" + i + " | x |\n")
            .collect(Collectors.joining());
    String essay =
        IntStream.range(0, 2000).mapToObj(i -> "word" + i).collect(Collectors.joining(" "));
    project
        .firms("own", "0.01")
        .values(
            "own: number",
            "/**\n# Notes\n| "
                + titles
                + " |\n"
                + "|---".repeat(30)
                + "|\n| "
                + titles.replace("column", "cell")
                + " |\n\n| Long | table |\n|---|---|\n"
                + rows
                + "\n"
                + essay
                + "\n\n"
                + ">".repeat(20)
                + " deep\n*/");
    List<String> pages = Documents.of(project, "--format", "pdf").pages();
    List<String> body =
        pages.stream().takeWhile(page -> !page.contains("has the SHA-256")).toList();
    assertThat(String.join(" ", body).split(" "))
        .contains(essay.split(" "))
        .contains(titles.replace("column", "cell").split(" \\| "));
    assertThat(body.stream().filter(page -> page.matches(".* row\\d+ x.*")))
        .hasSizeGreaterThan(1)
        .allMatch(page -> page.contains("Long table"));
  }

  @Test
  void aMissingSectionIsShownAsMissing() {
    project.firms("own", "0.01").values("own: number", "/** # Owner\nCredit risk. */");
    assertThat(Documents.html(project))
        .contains(
            "2.1 Purpose Missing. ",
            "2.2 Default definition Missing. ",
            "2.3 Owner Credit risk.",
            "Stated by the author Missing. ");
    assertThat(project.folder().resolve("out").toFile().list()).containsExactly("model.html");
  }

  @Test
  void edgesAreExactAndEachRowIsCountedInItsBand() {
    project
        .firms("x", "0.0100905", "0.3", "-999", "NA", "7")
        .model(
            "x: number",
            """
            parameter edge = 0.1 + 0.2
            segment All otherwise {
              pd = intervals x {
                (-infinity, 0.0100905) -> 1%  [0.0100905, 0.0129155) -> 2%  [0.0129155, edge) -> 3%
                [edge, infinity) -> 4%  -999 -> 5%  missing -> 6%
              }
              ceiling 5.12345678%
            }
            """);
    assertThat(Documents.html(project))
        .contains(
            "x < 0.0100905 1% 0",
            "0.0100905 ≤ x < 0.0129155 2% 1",
            "0.3 (edge) ≤ x ≤ ∞ 4% 2",
            "x = -999 5% 1",
            "x is missing 6% 1",
            "Ceiling 5.12345678% 1")
        .doesNotContain("0.30000000000000004");
  }

  @Test
  void theRowsAreAccountedFor() {
    project
        .firms("name,x", "A,0.01", "B,", "C,oops", "D,0.03")
        .model(
            "key name: text x: number",
            "impute median over x exclude big when x > 2.5% segment All otherwise { pd = x }"
                + " validation { require mean(pd) < 0.5% }");
    assertThat(project.command("document", "--format", "html").exit()).isEqualTo(Exit.ROWS_FAILED);
    assertThat(Documents.html(project, "--obligor", "b"))
        .contains(
            "With a missing cell 1 25% With an imputed cell 1 25% Excluded from fitting and"
                + " statistics 1 25%",
            "without a PD 1 25%",
            "x number 1 1 1",
            "Obligor B (firms.csv line 3)",
            "imputed by median",
            "Failed: 0 of 1 requirement met",
            "mean(pd) < 0.5% FAILED");
    project.command("document", "--obligor", "Z").refused(Exit.WRONG, "No row has the key \"Z\"");
    project.command("document", "--format", "odt").refused(Exit.USAGE, "odt");
  }

  @Test
  void itCanBeCancelledAndTheRunStaysUsable() {
    Scoring scoring =
        Scoring.of(
            ModelFile.load(
                project.utilities().folder().resolve("model.pdm"), Plugins.methods(List.of())),
            Request.asWritten(false, Monitor.SILENT));
    Monitor impatient =
        new Monitor() {
          private volatile boolean cancelled;

          @Override
          public void working(String what) {
            cancelled = what.startsWith("Shifting");
          }

          @Override
          public boolean isCancelled() {
            return cancelled;
          }
        };
    assertThatThrownBy(() -> ModelDocument.of(scoring, ModelDocument.Options.NONE, impatient))
        .isInstanceOf(CancellationException.class);
    assertThat(ModelDocument.of(scoring, ModelDocument.Options.NONE, Monitor.SILENT).html())
        .contains("1.33%");
  }

  @Test
  void overridesAreListed() {
    project
        .firms("name,own", "Alder,0.01", "Birch,0.02")
        .write(
            "overrides.csv",
            """
            name,to,reason,author,expires
            Alder,4,Covenant breach,desk 1,2025-06-30
            Birch,3,Old news,desk 2,2025-01-31
            """)
        .model(
            "key name: text own: number",
            """
            valuation 2025-06-30
            table overrides from "overrides.csv" by name {
              key name: text  to: number in percent  reason: text  author: text  expires: date
            }
            segment All otherwise { pd = own }
            adjust analyst = override(pd, overrides.to, overrides.reason, overrides.author, overrides.expires)
            """);
    assertThat(Documents.html(project))
        .contains(
            "Alder 1% 4% Covenant breach desk 1 2025-06-30 applied",
            "Birch 2% 3% Old news desk 2 2025-01-31 expired");
  }

  @Test
  void equalInputsGiveEqualBytesInAnotherFolderAndProcess() throws IOException {
    Documents here = Documents.of(project.utilities());
    Project other = new Project(project.folder().resolve("elsewhere")).utilities();
    Project.Outcome outcome =
        Programs.obligor(other.folder(), "", List.of("document", "model.pdm", "--threads", "1"));
    assertThat(outcome.exit()).as(outcome.out()).isZero();
    for (String format : List.of("html", "pdf", "docx")) {
      assertThat(Arrays.mismatch(new Documents(other).bytes(format), here.bytes(format)))
          .as(format)
          .isEqualTo(-1);
    }
  }

  @Test
  void theFilesAreWrittenTogetherOrNotAtAll() {
    project
        .firms("own", "0.01")
        .values("own: number", "")
        .write("out/model.html", "old")
        .write("out/model.docx/inside", "");
    project.command("document").refused(Exit.WRONG, "model.docx");
    assertThat(project.read("out/model.html")).isEqualTo("old");
    assertThat(project.folder().resolve("out").toFile().list())
        .containsExactlyInAnyOrder("model.html", "model.docx");
  }
}
