package org.obligor.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obligor.language.internal.TextEdit;

class RenameTest {
  private static String renamed(Marked marked, String name) {
    Renaming outcome = marked.services().rename(marked.caret(), name);
    assertThat(outcome).isInstanceOf(Renaming.Renamed.class);
    String text = TextEdit.apply(marked.services().text(), ((Renaming.Renamed) outcome).edits());
    assertThat(Marked.of(text).services().diagnostics()).isEmpty();
    return text;
  }

  @Test
  void aColumnKeepsReadingItsHeader() {
    assertThat(renamed(Marked.at("over de¦bt"), "loans"))
        .contains(
            "loans: money in millions as \"debt\" missing -1",
            "over loans",
            "debt: loans",
            "loans = 1");
    assertThat(renamed(Marked.at("¦equity: money"), "cap"))
        .contains("cap: money as \"Market cap\"\n");
  }

  @Test
  void followsPathsScenariosAndExamples() {
    assertThat(renamed(Marked.at("{fi¦rm}"), "id"))
        .contains("key id: text as \"firm\"", "prices/{id}.csv");
    assertThat(renamed(Marked.at("parameter rate¦"), "r"))
        .contains("  r = 5%", "rate: r)", ", r = 1%");
    assertThat(renamed(Marked.at("segment ¦Banks"), "Lenders")).contains("segment = \"Lenders\"");
  }

  @Test
  void aJoinStillMatchesWhenOneSideIsRenamed() {
    assertThat(renamed(Marked.at("when ¦sector"), "trade"))
        .contains("by sector = trade {", "key sector: text\n");
    assertThat(renamed(Marked.at("key ¦sector"), "trade"))
        .contains("by trade = sector {", "when sector");
  }

  @Test
  void aNameThatSegmentsShareIsRenamedInAll() {
    assertThat(renamed(Marked.at("pd = ¦base"), "first"))
        .isEqualTo(Marked.MODEL.replace("base", "first"));
  }

  @Test
  void thePeriodStillDatesTheSeriesOfATable() {
    Marked marked =
        Marked.of(
            """
            language 1 model M version "1"
            portfolio p from "p.csv" { key id: text period ¦year: number }
            table macro from "m.csv" { key year: number rate: number }
            segment All otherwise { pd = last(macro.rate) }
            """);
    assertThat(renamed(marked, "t"))
        .contains("period t: number as \"year\"", "key t: number as \"year\"");
  }

  @ParameterizedTest
  @CsvSource({
    "two words, A name starts", "'', A name starts", "1a, A name starts", "if, reserved",
    "debt, already declared on line 8", "own, already declared", "status, fixed column",
        "segment, already uses"
  })
  void refusesNamesThatCannotBeUsed(String name, String reason) {
    Marked marked = Marked.at("ratio ¦leverage");
    assertThat(marked.services().rename(marked.caret(), name))
        .isInstanceOfSatisfying(
            Renaming.Refused.class, refused -> assertThat(refused.reason()).contains(reason));
  }

  @Test
  void refusesMethodsAndTextWithSyntaxErrors() {
    for (Marked marked : List.of(Marked.at("¦merton"), Marked.of(Marked.MODEL + "let ¦x = ("))) {
      assertThat(marked.services().rename(marked.caret(), "other"))
          .isInstanceOf(Renaming.Refused.class);
    }
  }
}
