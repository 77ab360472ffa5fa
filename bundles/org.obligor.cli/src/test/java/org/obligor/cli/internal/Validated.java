package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What {@code validate} wrote for a model that passes it. */
record Validated(JsonNode record) {
  static Validated of(Project project, String... options) throws IOException {
    Project.Outcome outcome = project.command("validate", options);
    assertThat(outcome.exit()).as(outcome.out() + outcome.err()).isZero();
    assertThat(outcome.out()).doesNotContain("broke down");
    return new Validated(project.json("out/validation.json"));
  }

  JsonNode value(String name) {
    return record.path("values").path(name);
  }

  double number(String name) {
    assertThat(value(name).isNumber()).as("%s in %s", name, record.path("values")).isTrue();
    return value(name).asDouble();
  }

  /** For figures worked out by hand. */
  void assertNumber(String name, double expected) {
    assertThat(number(name)).as(name).isCloseTo(expected, within(1e-12));
  }

  String obstacle(String statistic) {
    return statistic(statistic).path("not_evaluated").asText("");
  }

  String warnings(String statistic) {
    return statistic(statistic).path("warnings").toString();
  }

  /** One column of a table, each cell as JSON spells it. */
  List<String> column(String statistic, String title, int index) {
    List<String> cells = new ArrayList<>();
    find(statistic(statistic).path("exhibits"), "title", title)
        .path("rows")
        .forEach(row -> cells.add(row.get(index).asText()));
    return cells;
  }

  private JsonNode statistic(String name) {
    return find(record.path("statistics"), "name", name);
  }

  private static JsonNode find(JsonNode array, String field, String text) {
    for (JsonNode item : array) {
      if (item.path(field).asText().equals(text)) {
        return item;
      }
    }
    throw new AssertionError(text + " is not among " + array.findValuesAsText(field));
  }
}
