package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Damaged models and fit files are used or refused, and never crash a command. -Dobligor.fuzz=100
 * tries a hundred times as many.
 */
class MutatedModelsTest extends InProject {
  private static final int EFFORT = Integer.getInteger("obligor.fuzz", 1);
  private static final Pattern TOKEN = Pattern.compile("\"[^\"\n]*\"|[\\w.%-]+|\\S");
  private static final List<String> IN_MODELS =
      List.of(
          "",
          "\"",
          "\"\"",
          "/*",
          "/**",
          "*/",
          "//",
          "{",
          "}",
          "(",
          ")",
          "[",
          "]",
          "[]",
          ",",
          ":",
          ".",
          "->",
          "-",
          "1e999",
          "1e99999999999",
          "99999999999999999999",
          "0",
          "1_",
          "1__0",
          "1e",
          "5bp%",
          "2021-02-30",
          "0000-00-00",
          "infinity",
          "\0",
          "\ufeff",
          "\u202e",
          "𝒙",
          "٣",
          "\r",
          "’",
          "\\",
          "if",
          "pd",
          "\"{}\"",
          "with (earliest_year: 0)");
  private static final List<String> IN_FITS =
      List.of(
          "null",
          "true",
          "[]",
          "{}",
          "[[]]",
          "[1]",
          "\"\"",
          "\"NaN\"",
          "\"\\u0000\"",
          "\"2021-02-30\"",
          "-1",
          "0",
          "0.5",
          "1e999",
          "2147483648",
          "99999999999999999999",
          "",
          "[",
          "\"");

  private final Random random = new Random(1);

  private String mutated(String text, List<String> pieces) {
    List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
    // A fit file is mostly long lists of numbers, which would take nearly all the hits.
    List<MatchResult> varied =
        IntStream.range(0, tokens.size())
            .filter(
                i ->
                    i < 4
                        || !tokens.get(i - 1).group().equals(",")
                        || !tokens.get(i - 3).group().equals(",")
                        || tokens.get(i).group().startsWith("\""))
            .mapToObj(tokens::get)
            .filter(token -> !token.group().equals(",") || random.nextInt(200) == 0)
            .toList();
    MatchResult hit = varied.get(random.nextInt(varied.size()));
    String piece = pieces.get(random.nextInt(pieces.size()));
    String replacement =
        switch (random.nextInt(6)) {
          case 0 -> hit.group() + piece;
          case 1, 2 -> varied.get(random.nextInt(varied.size())).group();
          default -> piece;
        };
    return text.substring(0, hit.start()) + replacement + text.substring(hit.end());
  }

  private void survive(String command, String changed, String original) {
    Project.Outcome outcome = project.command(command);
    int at = Math.max(0, Arrays.mismatch(changed.toCharArray(), original.toCharArray()));
    assertThat(outcome.out() + outcome.err())
        .as(changed.substring(Math.max(0, at - 100), Math.min(changed.length(), at + 100)))
        .doesNotContain("Exception", "\tat ", "fault in Obligor");
    assertThat(outcome.exit()).isIn(Exit.FINE, Exit.WRONG, Exit.ROWS_FAILED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"utilities", "climate", "market-signals", "private-firms"})
  void models(String example) throws IOException {
    String model = project.example(example).read("model.pdm").replaceAll("(?s)/\\*\\*.*?\\*/", "");
    for (int round = 0; round < 10 * EFFORT; round++) {
      String changed = mutated(model, IN_MODELS);
      project.write("model.pdm", changed);
      survive("check", changed, model);
      survive("format", changed, model);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"utilities", "market-signals", "private-firms"})
  void fitFiles(String example) throws IOException {
    project.example(example).command("fit");
    String fit = project.read("model.fit.json");
    for (int round = 0; round < 5 * EFFORT; round++) {
      String changed = mutated(fit, IN_FITS);
      project.write("model.fit.json", changed);
      survive("run", changed, fit);
    }
  }
}
