package org.obligor.ui.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obligor.language.internal.TextEdit;
import org.obligor.language.internal.syntax.ParsedModel;
import org.obligor.ui.editor.sheet.Address;
import org.obligor.ui.editor.sheet.Cell;
import org.obligor.ui.editor.sheet.CellChange;
import org.obligor.ui.editor.sheet.Design;

/** The text that comes of typing into a cell, in the corners that the example does not have. */
class CellChangeTest {
  private static final String MODEL =
      """
      language 1
      model M version "1"
      parameter half = 50%
      scorecard s { a weight half b weight 0.3 }
      segment Big when size > 10 // in millions
        and /* not banks */ sector != "bank" { pd = 1% floor(0.1%) }
      grades { [0%, /* edge */ 1%) -> "A->B" missing -> "none" }
      """;

  private final Design design = Design.of(ParsedModel.parse(MODEL));

  static Stream<Arguments> changes() {
    String condition = "size > 10 and sector != \"bank\"";
    return Stream.of(
        Arguments.of(condition, condition.replace("10", "20"), "> 10", "> 20"),
        Arguments.of(condition, condition + " and old", "\"bank\"", "\"bank\" and old"),
        Arguments.of(
            condition,
            "listed",
            "size > 10 // in millions\n  and /* not banks */ sector != \"bank\"",
            "listed // in millions\n /* not banks */"),
        Arguments.of("(0.1%)", "lowest", "floor(0.1%)", "floor lowest"),
        Arguments.of("[0%, 1%)", "[0%, 2%]", "1%) ->", "2%] ->"),
        Arguments.of("A->B", "5\" disk", "\"A->B\"", "\"5\"\" disk\""),
        Arguments.of("0.3", " 0.3 ", "0.3", "0.3"));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void changesWhatDiffersAndKeepsComments(String cell, String input, String before, String after) {
    CellChange.Accepted change = (CellChange.Accepted) CellChange.of(design, find(cell), input);

    assertThat(TextEdit.apply(MODEL, change.edits())).isEqualTo(MODEL.replace(before, after));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "\uFEFF",
        "30 %%",
        "0,3",
        "(1",
        "\"open",
        "0.3 // c",
        "0.3 /*",
        "0.1 c weight 0.2",
        "0.3 } scorecard t {"
      })
  void refusesWhatIsNotOneWeight(String input) {
    assertThat(CellChange.of(design, find("0.3"), input)).isInstanceOf(CellChange.Refused.class);
  }

  @Test
  void refusesADeclarationThatHasNoTable() {
    assertThat(CellChange.of(design, find("1%"), "1% adjust more = 2 * pd"))
        .isInstanceOf(CellChange.Refused.class);
  }

  @Test
  void theSumCountsWeightsThatAreParameters() {
    assertThat(design.sheets().get(1).rows().get(2).cells())
        .extracting(Cell::text)
        .containsExactly("Sum", "80%");
  }

  private Address find(String text) {
    return design.editable().stream()
        .filter(address -> design.cell(address).text().equals(text))
        .findFirst()
        .orElseThrow();
  }
}
