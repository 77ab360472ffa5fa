package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.language.internal.Diagnostic;
import org.obligor.language.internal.Location;
import org.obligor.language.internal.TextEdit;
import org.obligor.language.internal.compile.CompiledModel;

/** Each model has one fault, marked «so». */
class DiagnosticsTest {
  private static final Methods METHODS = Methods.on(DiagnosticsTest.class.getClassLoader());
  private static final String PORTFOLIO =
      "portfolio firms from \"f.csv\" { key id: text x: number listed: flag kind: category"
          + " (\"utility\", \"trading\") parent: text }\n";
  private static final String ALL = "\nsegment All otherwise { pd = 1% }";

  // Code | the model after its portfolio | what the first quick fix must put in the text, if there
  // is one.
  private static final String CASES =
      """
      unknown-name | let leverage = x let a = «levrage» | a = leverage
      unknown-name | let a = «inner» segment S otherwise { let inner = 1 pd = 1% }
      unknown-name | impute median over «xx» | over x
      unknown-name | parameter rate = 1 scenario S { «rtae» = 2 } | { rate = 2
      unknown-name | table t from "t.csv" { close: number } let a = last(t.«clse») | t.close
      unknown-name | table t from "{«idd»}.csv" { close: number } | {id}.csv
      unknown-name | table t from "t.csv" by «close» { close: number }
      unknown-name | let a = «grade»
      unknown-method | let a = «percentil»(x) | percentile(x)
      unknown-method | impute «medain» over x | impute median
      unknown-argument | let a = merton(x, «volatilty»: x, debt: x, rate: 1%) | volatility: x
      unknown-argument | let a = percentile(x, «x»)
      unknown-argument | let a = max(«first»: x, 1)
      unknown-result | let f = merton(x, x, x, 1%) let a = f.«asset_valeu» | f.asset_value
      unknown-result | let a = x.«pd»
      unknown-type | table t from "t.csv" { a: «numbr» } | a: number
      unknown-unit | table t from "t.csv" { a: money in «million» } | in millions
      unknown-option | table t from "t.csv" with («decimal»: ",") { a: money } | decimal_mark:
      unknown-category | let a = kind == «"utilty"» | "utility"
      unknown-category | let a = «"Trading"» != kind | "trading" !=
      unknown-category | let a = altman_z("private", x, x, x, x, x, x, x).zone == «"gray"» | "grey"
      unknown-category | let a = intervals kind { "utility" -> 1 «"tradin"» -> 2 } | "trading" ->
      unknown-category | parameter wanted = "utility" let a = kind == «wanted» scenario S { wanted = "bank" }
      missing-argument | let a = «merton»(x, x)
      missing-argument | let a = «altman_z»("listed", x, x, x, x, assets: x, liabilities: x)
      invalid-argument | let a = merton(x, x, x, 1%, horizon: «0»)
      invalid-argument | let a = merton(equity: x, «x», debt: x, rate: 1%)
      invalid-argument | impute knn(neighbours: «2.5») over x
      invalid-argument | let a = altman_z(«"privat"», x, x, x, x, x, x, x) | "private"
      wrong-type | let a = x + «id»
      wrong-type | let a = if «x» then 1 else 2
      wrong-type | let a = if listed then 1 else «"two"»
      wrong-type | let a = x == «"1"»
      wrong-type | ratio a = «listed»
      wrong-type | let a = mean(«x»)
      wrong-type | table t from "t.csv" { close: number } let a = percentile(«t.close»)
      wrong-type | table t from "t.csv" { close: number } let a = «t» + 1
      wrong-type | impute median over «parent»
      wrong-type | parameter p = 1 scenario S { p = «true» }
      wrong-type | segment A when listed { let v = 1 pd = 1% } segment B otherwise { let «v» = "a" pd = 1% }
      not-constant | parameter p = «x»
      not-constant | scorecard s { x weight «x» }
      undefined-value | parameter p = «0 / 0»
      cycle | let «a» = b + 1 let b = a
      cycle | let «a» = a
      cycle | exclude «low» when percentile(x) < 5
      cycle | let «a» = pd * 2 segment S otherwise { pd = a }
      cycle | let s = parent_support(1%, parent, x) segment S when «s > 1%» { pd = 1% } segment T otherwise { pd = 2% }
      cycle | segment S otherwise { pd = «percentile(parent_support(1%, parent, x))» / 100 }
      duplicate | let a = 1 let «a» = 2
      duplicate | let «x» = 1
      duplicate | let a = 1 segment S otherwise { let «a» = 2 pd = 1% }
      duplicate | segment S otherwise { pd = 1% «pd» = 2% }
      duplicate | segment S when listed { pd = 1% } segment «S» otherwise { pd = 2% }
      duplicate | floor 1% «floor» 2%
      duplicate | let a = percentile(x, «value»: x)
      duplicate | impute median over x, «x»
      reserved-name | let «status» = 1
      misplaced | «pd» = 1%
      misplaced | let a = «knn»()
      misplaced | impute «merton» over x
      misplaced | let a = x example "e" { given «a» = 1 expect pd = 1% }
      invalid-column | table t from "t.csv" { a: text in «millions» }
      incomplete | let a = «previous»(x)
      incomplete | scorecard «s» { }
      weights | scorecard «s» { x weight 50% x weight 30% } | 62.5% x weight 37.5%
      weights | scorecard «s» { x weight 1 x weight 1 x weight 1 } | 33.34% x weight 33.33% x weight 33.33%
      weights | scorecard s { x weight 150% x weight «-50%» }
      weights | parameter w = 50% scorecard «s» { x weight w x weight 50% } scenario S { w = 60% }
      gap | let a = intervals percentile(x) { [0, 40) -> 1 «[50, 100] -> 2» } | [0, 50) -> 1
      gap | let a = intervals percentile(x) { [0, 50) -> 1 «(50, 100] -> 2» } | [0, 50] -> 1
      gap | let a = intervals percentile(x) { [0, 50) -> 1 «[50, 100) -> 2» } | [50, 100] -> 2
      gap | let a = intervals x { «[0, infinity) -> 1» } | (-infinity, infinity)
      gap | let a = «intervals» kind { "utility" -> 1 }
      gap | grades { [0%, 1%) -> "A" «[1%, 50%) -> "B"» } | [1%, 100%]
      overlap | let a = intervals percentile(x) { [0, 50] -> 1 «[50, 100] -> 2» } | [0, 50) -> 1
      overlap | grades { [0%, 100%] -> "A" «[1%, 2%) -> "B"» }
      empty-interval | let a = intervals percentile(x) { «[100, 0] -> 1» }
      floor-above-ceiling | «floor 6%» ceiling 5%
      floor-above-ceiling | ceiling 5% segment S otherwise { pd = 1% «floor 6%» }
      floor-above-ceiling | parameter low = 1% «floor low» ceiling 5% scenario S { low = 6% }
      pd-range | ceiling «5» | ceiling 5%
      pd-range | validation { require pd <= «5» } | pd <= 5%
      pd-range | validation { let c = concentration() require true and «30» > c.largest_share } | 30% > c
      pd-range | parameter high = 5 ceiling «high»
      pd-range | segment S otherwise { pd = «-1%» }
      pd-range | segment S otherwise { pd = if listed then «2» else 1% } | then 2% else
      pd-range | let p = intervals percentile(x) { [0, 50) -> «4.5» [50, 100] -> 1% } segment S otherwise { pd = p } | 4.5% [50
      pd-range | let a = sigmoid(x, 0, «5», 1, 1) | 0, 5%,
      pd-range | grades { [0, «100»] -> "A" } | [0, 100%]
      unreachable-segment | segment A otherwise { pd = 1% } segment «B» when listed { pd = 2% }
      unreachable-segment | segment A when listed { pd = 1% } segment «B» when listed and x > 0 { pd = 2% } segment C otherwise { pd = 3% }
      unreachable-segment | segment A when x > 10 { pd = 1% } segment «B» when 20 <= x { pd = 2% } segment C otherwise { pd = 3% }
      unreachable-segment | segment «A» when kind != "utility" and kind != "trading" { pd = 1% } segment C otherwise { pd = 3% }
      pd-range | segment S otherwise { pd = «percentile(x)» }
      undated-table | valuation 2025-12-31 table t from "t.csv" { «day»: date close: number }
      undated-table | valuation 2025-12-31 table t from "t.csv" { key «year»: number close: number }
      no-pd | segment «S» otherwise { floor 1% }
      no-otherwise | segment «S» when listed { pd = 1% }
      idle-segment | segment A when listed { pd = 1% } segment B when not listed { pd = 2% } segment «C» otherwise { pd = 3% }
      idle-interval | let a = intervals percentile(x) { [0, 100] -> 1 «(100, 200] -> 2» }
      not-monotone | segment S otherwise { pd = intervals percentile(x) { [0, 20) -> 5% [20, 40) -> 2% «[40, 60) -> 3%» [60, 100] -> 1% } }
      """;

  static Stream<String> cases() {
    return CASES.lines();
  }

  private static List<Diagnostic> diagnostics(String text) {
    return CompiledModel.of(text, METHODS).diagnostics().stream()
        .filter(diagnostic -> !diagnostic.code().equals("unused"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void oneFaultGivesOneDiagnostic(String line) {
    String[] parts = line.split(" \\| ", -1);
    String marked =
        Project.HEAD + PORTFOLIO + parts[1] + (parts[1].contains("segment ") ? "" : ALL);
    String text = marked.replaceAll("[«»]", "");
    List<Diagnostic> found = diagnostics(text);
    assertThat(found).extracting(Diagnostic::code).as(found.toString()).containsExactly(parts[0]);
    Diagnostic diagnostic = found.get(0);
    Location place = diagnostic.location();
    assertThat(List.of(place.line(), place.column(), place.length()))
        .as(diagnostic.toString())
        .containsExactly(
            3, parts[1].indexOf('«') + 1, marked.indexOf('»') - marked.indexOf('«') - 1);
    assertThat(diagnostic.message()).endsWith(".");
    assertThat(diagnostic.remedy()).isNotBlank();
    if (parts.length > 2) {
      String mended = TextEdit.apply(text, diagnostic.fixes().get(0).edits());
      assertThat(mended).contains(parts[2]);
      assertThat(diagnostics(mended)).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scorecard s { x weight 10% x weight 20% x weight 70% } scorecard t { x weight (1/3) x"
            + " weight (2/3) }",
        "let a = intervals percentile(x) { [0, 50) -> 1 50 -> 3 (50, 100] -> 2 }",
        "let percentile = percentile(x) let floor = floor(x) let period = floor + percentile",
        "exclude small when x < 5 impute median over x let a = percentile(x)",
        "parameter on = false segment A when on { pd = 1% } segment B otherwise { pd = 2% }",
        "segment A when x > 20 { pd = 1% } segment B when x > 10 { pd = 2% } segment C when x == 10"
            + " { pd = 2% } segment D otherwise { pd = 3% }",
        "let points = intervals x { (-infinity, 0) -> 9 [0, 1) -> 1 [1, infinity) -> 9 }"
      })
  void soundModelsAreLeftAlone(String body) {
    assertThat(
            diagnostics(Project.HEAD + PORTFOLIO + body + (body.contains("segment ") ? "" : ALL)))
        .isEmpty();
  }

  @Test
  void independentFaultsAreAllReported() {
    assertThat(
            diagnostics(
                Project.HEAD
                    + PORTFOLIO
                    + "let a = one + two scorecard s { a weight 90% } ceiling 5 grades { [0%, 1%)"
                    + " -> \"A\" } segment S otherwise { pd = s }"))
        .extracting(Diagnostic::code)
        .containsExactly("unknown-name", "unknown-name", "weights", "pd-range", "gap");
  }

  @Test
  void unusedDeclarationsAreNamedUnlessDocumentedAsReported() {
    String body =
        "parameter p = 1 scenario S { p = 2 } let a = x /** Reported. */ let b = listed and kind =="
            + " \"utility\" table t from \"t.csv\" { c: number }";
    assertThat(CompiledModel.of(Project.HEAD + PORTFOLIO + body + ALL, METHODS).diagnostics())
        .extracting(Diagnostic::message)
        .containsExactly(
            "Nothing uses 'parent'.",
            "Nothing uses 'p'.",
            "Nothing uses 'a'.",
            "Nothing uses 't'.");
  }

  @Test
  void anEndlessChainIsRefused() {
    String chain =
        IntStream.range(0, 3000)
                .mapToObj(i -> "let v" + i + " = v" + (i + 1) + " + 1\n")
                .collect(Collectors.joining())
            + "let v3000 = x";
    assertThat(diagnostics(Project.HEAD + PORTFOLIO + chain + ALL))
        .extracting(Diagnostic::code)
        .contains("too-deep");
  }

  @Test
  void noEditMakesTheCompilerThrow() {
    List<String> words =
        List.of(
            new Project(Project.ROOT)
                .read("examples/utilities/model.pdm")
                .split("(?<=[\\s(),:.])|(?=[(),:])", -1));
    List<String> names = words.stream().filter(word -> word.matches("[\\w%\"]+\\s?")).toList();
    Random random = new Random(7);
    int checked = 0;
    for (int i = 0; i < 400; i++) {
      List<String> edited = new ArrayList<>(words);
      edited.set(
          words.lastIndexOf(names.get(random.nextInt(names.size()))),
          names.get(random.nextInt(names.size())) + " ");
      CompiledModel model = CompiledModel.of(String.join("", edited), METHODS);
      assertThat(model.plan().isEmpty())
          .isEqualTo(
              model.diagnostics().stream()
                  .anyMatch(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR));
      checked += model.parsed().diagnostics().isEmpty() ? 1 : 0;
    }
    assertThat(checked).isGreaterThan(100);
  }
}
