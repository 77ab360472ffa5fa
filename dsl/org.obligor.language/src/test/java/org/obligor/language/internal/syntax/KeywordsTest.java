package org.obligor.language.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KeywordsTest {
  // Each @ is a name. Many stand right before a keyword or another name, where they are easiest to
  // misread.
  private static final String EVERY_POSITION =
      """
      language 1
      model @ version "1"
      portfolio @ from "a" with (@: @, @: @) {
        @: @
        key @: @ in @
        period @: @ ("a")
        @: @ as "A"
        @: @ missing 0
        @: @ in @ as "A" missing 0, 1 with (@: @)
        outcome @: @
        @: @
      }
      table @ from "a" by @ { @: @ }
      table @ from "a" with (@: @) by @, @ = @ with (@: @) {}
      table @ from "a" by @ with (@: 1) {}
      parameter @ = @
      scenario @ { @ = @ @ = @ }
      exclude @ when @
      impute @ over @, @
      impute @(@, @: @) over @
      let @ = @.@ + @(@, @: @).@ * [@, @] - @ ^ @
      ratio @ = if not @ then @ else @
      scorecard @ {
        @ weight @
        @.@ weight @.@
        (@) weight @
        @(@) weight 1
        intervals @ { [@, @) -> @ (@.@, (@)] -> @ missing -> @ -1 -> @ } weight @
      }
      segment @ when @ { pd = @ adjust @ = @ floor @ ceiling @ }
      segment @ otherwise { let @ = @ pd = @ }
      floor @
      ceiling @
      grades { [@, @] -> @ }
      validation { let @ = @ require @ require @ > @ }
      example "a" { given @ = @, @.@ = @ expect @ = @ expect @.@ = @ within @ given @ = @ }
      """;

  static Stream<String> unreserved() {
    return Keywords.all().stream().filter(word -> !Keywords.isReserved(word));
  }

  @Test
  void onlyTenWordsAreReserved() {
    assertThat(Keywords.all().stream().filter(Keywords::isReserved))
        .containsExactlyInAnyOrder(
            "if", "then", "else", "and", "or", "not", "true", "false", "infinity", "intervals");
  }

  @ParameterizedTest
  @MethodSource("unreserved")
  void everyOtherKeywordIsReadLikeAnyName(String keyword) {
    assertThat(outline(keyword))
        .isEqualTo(outline("plain").stream().map(line -> line.replace("plain", keyword)).toList());
  }

  private static List<String> outline(String name) {
    ParsedModel parsed = ParsedModel.parse(EVERY_POSITION.replace("@", name));
    assertThat(parsed.diagnostics()).isEmpty();
    List<String> outline = new ArrayList<>();
    parsed
        .root()
        .eAllContents()
        .forEachRemaining(
            object -> outline.add(object.eClass().getName() + " " + parsed.textOf(object)));
    return outline;
  }
}
