package org.obligor.language.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.obligor.language.internal.syntax.SampleModels.HEADER;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.obligor.language.internal.Diagnostic;
import org.obligor.language.internal.Location;
import org.obligor.language.internal.TextEdit;

class SyntaxErrorsTest {
  private static final String WHOLE_FILE = "(whole file)\n";

  /** A text, and all that is said about it. */
  record Case(String written, String said) {
    String text() {
      return written.startsWith(WHOLE_FILE)
          ? written.substring(WHOLE_FILE.length())
          : HEADER + written;
    }
  }

  static Stream<Case> cases() {
    return Stream.of(SampleModels.resource("/syntax-errors.txt").split("(?m)^====\n"))
        .skip(1)
        .map(both -> both.split("(?m)^----\n"))
        .map(parts -> new Case(parts[0], parts[1]));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void saysWhatIsWrongAndItsFixesMendIt(Case mistaken) {
    List<Diagnostic> diagnostics = ParsedModel.parse(mistaken.text()).diagnostics();
    assertThat(render(diagnostics)).isEqualTo(mistaken.said());
    if (diagnostics.stream().noneMatch(diagnostic -> diagnostic.fixes().isEmpty())) {
      List<TextEdit> edits =
          diagnostics.stream()
              .flatMap(diagnostic -> diagnostic.fixes().get(0).edits().stream())
              .toList();
      assertThat(ParsedModel.parse(TextEdit.apply(mistaken.text(), edits)).diagnostics()).isEmpty();
    }
  }

  @Test
  void namesCharactersThatCannotBeSeen() {
    assertThat(render(ParsedModel.parse(HEADER + "let a\u200B =\u00A01\0").diagnostics()))
        .isEqualTo(
            """
            3:6-3:7 There is an invisible character here, U+200B (zero width space).
              Remove it.
            3:9-3:10 This looks like a space, but is U+00A0 (no-break space).
              Type an ordinary space instead.
            3:11-3:12 This is not text in UTF-8.
              Save the model as plain text with the encoding UTF-8.
            """);
  }

  @Test
  void limitsTheDepthOfTheTree() {
    assertThat(ParsedModel.parse(HEADER + "let a = 1" + " + 1".repeat(300)).diagnostics())
        .isEmpty();
    assertThat(render(ParsedModel.parse(HEADER + "let a = 1" + " + 1".repeat(500)).diagnostics()))
        .isEqualTo(
            """
            3:1-3:4 An expression is too long or nested too deeply.
              Give its parts names with 'let'.
            """);
  }

  @Test
  void explainsAnyDamageInPlainWords() {
    Random random = new Random(20_151_231);
    List<String> models = SampleModels.all();
    List<String> pieces = new ArrayList<>(Keywords.all());
    pieces.addAll(
        List.of(
            "( ) [ ] { } , : . = == < -> - * ^ % \" ' /* // # 1 1e 2015-12-31 x é \r \uD83D"
                .split(" ", -1)));
    int refused = 0;
    for (int round = 1500; round > 0; round--) {
      String text = models.get(random.nextInt(models.size()));
      for (int damage = 1 + random.nextInt(2); damage > 0; damage--) {
        text = damaged(text, pieces.get(random.nextInt(pieces.size())), random);
      }
      List<Diagnostic> diagnostics = ParsedModel.parse(text).diagnostics();
      refused += diagnostics.isEmpty() ? 0 : 1;
      for (Diagnostic diagnostic : diagnostics) {
        assertThat(List.of(diagnostic.message(), diagnostic.remedy()))
            .as(text)
            .allSatisfy(
                sentence ->
                    assertThat(sentence)
                        .matches("[A-Z'\"].*[.?]")
                        .doesNotContainPattern(
                            "RULE_|EOF|\\b(ID|STRING|NUMBER|DATE|null)\\b|viable|mismatched|Expected("
                                + " after|,)|''[ .]|cannot be read|too deeply"));
        assertThat(diagnostic.location().offset() + diagnostic.location().length())
            .isBetween(0, text.length());
      }
    }
    assertThat(refused).isGreaterThan(750);
  }

  private static String damaged(String text, String piece, Random random) {
    List<Lexeme> tokens = new SourceText(text).tokens();
    if (tokens.isEmpty()) {
      return piece;
    }
    Lexeme token = tokens.get(random.nextInt(tokens.size()));
    int length = token.text().length();
    TextEdit edit =
        switch (random.nextInt(6)) {
          case 0 -> new TextEdit(token.offset(), length, "");
          case 1 -> new TextEdit(token.offset(), length, piece);
          case 2 -> new TextEdit(token.offset(), 0, piece + " ");
          case 3 -> new TextEdit(token.offset() + random.nextInt(length), 1, piece);
          case 4 -> new TextEdit(token.end(), 0, " " + token.text());
          default -> new TextEdit(token.offset(), text.length() - token.offset(), "");
        };
    return TextEdit.apply(text, List.of(edit));
  }

  private static String render(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .map(
            diagnostic -> {
              assertThat(diagnostic.code()).isEqualTo("syntax");
              Location at = diagnostic.location();
              return at.line()
                  + ":"
                  + at.column()
                  + "-"
                  + at.endLine()
                  + ":"
                  + at.endColumn()
                  + " "
                  + diagnostic.message()
                  + "\n  "
                  + diagnostic.remedy()
                  + "\n";
            })
        .collect(Collectors.joining());
  }
}
