package org.obligor.language.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obligor.language.internal.ModelFormatter.Formatted;
import org.obligor.language.internal.ModelFormatter.Refused;
import org.obligor.language.internal.syntax.Lexeme;
import org.obligor.language.internal.syntax.ParsedModel;
import org.obligor.language.internal.syntax.SampleModels;
import org.obligor.language.internal.syntax.Tokenizer;

class ModelFormatterTest {
  private static final String HEADER = "language 1\n\nmodel M version \"1\"\n\n";
  private static final List<String> GAPS =
      List.of(
          " ",
          " ",
          "  ",
          "\t",
          "\n",
          "\r\n",
          "\r",
          " \n\n\n   ",
          " // note \n",
          "\n\n// note\n\n",
          " /**/",
          " /* a\n b */ ",
          "\n/** a\n    * b\n*/",
          " /** a */ ");

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void leavesTheSamplesAlone(String lineEnd) {
    for (String sample : SampleModels.all()) {
      String text = sample.replace("\n", lineEnd);
      assertThat(format(text).text()).isEqualTo(text);
      assertThat(format("\uFEFF" + text)).isEqualTo(new Formatted("\uFEFF" + text, List.of()));
    }
  }

  @Test
  void laysOutAnUntidyModel() {
    String untidy =
        """

          language   1 model M version "1" portfolio p from "p.csv"with(sheet:1)
        {

        key a :text b:category("x","y")missing - 1   // why

              // more to come

        }
            /**
                 * Net of cash.
          */
        let a=-b*f (1 ,c : [ 1,2 ]) . d let floor=not(a)


        ratio r = f(a,
                g(b,

        c)
                 ) +
        1
        segment S when a
        and b{pd=intervals a{[0,1)->- 1 missing->2}floor(1)}
        example "e"{given a=1,b=2 expect pd=1 within 2} scenario T {
        }
        // end
        """;
    assertThat(format(untidy).text())
        .isEqualTo(
            HEADER
                + """
                portfolio p from "p.csv" with (sheet: 1) {
                  key a: text
                  b: category ("x", "y") missing -1 // why

                  // more to come
                }

                /**
                 * Net of cash.
                 */
                let a = -b * f(1, c: [1, 2]).d
                let floor = not (a)

                ratio r = f(a,
                  g(b,
                    c)
                ) +
                  1

                segment S when a
                  and b {
                  pd = intervals a {
                    [0, 1) -> -1
                    missing -> 2
                  }
                  floor (1)
                }

                example "e" {
                  given a = 1, b = 2
                  expect pd = 1 within 2
                }

                scenario T {}
                // end
                """);
  }

  @Test
  void editsOnlyTheCharactersThatDiffer() {
    int start = HEADER.length();
    assertThat(format(HEADER + "let  a=1 \n").edits())
        .containsExactly(
            new TextEdit(start + 4, 1, ""),
            new TextEdit(start + 6, 0, " "),
            new TextEdit(start + 7, 0, " "),
            new TextEdit(start + 8, 1, ""));
  }

  @Test
  void refusesSyntaxErrors() {
    String text = HEADER + "let a = (1";
    assertThat(ModelFormatter.format(text))
        .isEqualTo(new Refused(ParsedModel.parse(text).diagnostics()));
  }

  @Test
  void changesOnlyWhiteSpaceAndOnlyOnce() {
    Random random = new Random(20_210_630);
    for (int round = 0; round < 25; round++) {
      for (String sample : SampleModels.all()) {
        String text = respaced(sample, random);
        String formatted = format(text).text();
        assertThat(content(formatted)).isEqualTo(content(text));
        assertThat(
                EcoreUtil.equals(
                    ParsedModel.parse(formatted).root(), ParsedModel.parse(sample).root()))
            .isTrue();
        assertThat(format(formatted).text()).isEqualTo(formatted);
        assertThat(formatted.lines()).noneMatch(line -> line.endsWith(" "));
      }
    }
  }

  private static String respaced(String sample, Random random) {
    StringBuilder text = new StringBuilder();
    for (Lexeme lexeme : Tokenizer.split(sample)) {
      text.append(lexeme.text());
      if (!lexeme.isComment() && random.nextInt(3) == 0) {
        text.append(GAPS.get(random.nextInt(GAPS.size())));
      }
    }
    return text.toString();
  }

  private static List<String> content(String text) {
    return Tokenizer.split(text).stream()
        .filter(lexeme -> lexeme.type() != Lexeme.Type.SPACE)
        .map(
            lexeme ->
                lexeme.isComment()
                    ? lexeme.text().replaceAll("(?m)^ +(?=\\*)| +$", "")
                    : lexeme.text())
        .toList();
  }

  private static Formatted format(String text) {
    ModelFormatter.Outcome outcome = ModelFormatter.format(text);
    assertThat(outcome).as(text).isInstanceOf(Formatted.class);
    return (Formatted) outcome;
  }
}
