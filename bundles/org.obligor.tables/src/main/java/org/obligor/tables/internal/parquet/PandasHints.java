package org.obligor.tables.internal.parquet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;

/** What pandas notes about its columns, because Parquet's own types cannot say it. */
final class PandasHints {
  private final Map<String, Map<String, String>> columns = new HashMap<>();

  PandasHints(FileMetaData footer) throws IOException {
    for (KeyValue entry :
        Objects.requireNonNullElse(footer.getKey_value_metadata(), List.<KeyValue>of())) {
      if (entry.getKey().equals("pandas") && entry.isSetValue()) {
        read(entry.getValue());
      }
    }
  }

  // A column is an object in a list in the root, and has its zone one level further down.
  private void read(String text) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(text)) {
      Map<String, String> facts = new HashMap<>();
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token == JsonToken.VALUE_STRING && json.currentName() != null) {
          facts.put(json.currentName(), json.getText());
        } else if (token == JsonToken.END_OBJECT && json.getParsingContext().inArray()) {
          columns.put(facts.getOrDefault("field_name", facts.getOrDefault("name", "")), facts);
          facts = new HashMap<>();
        }
      }
    }
  }

  private String fact(String column, String name) {
    return columns.getOrDefault(column, Map.of()).getOrDefault(name, "");
  }

  /** Periods and durations are stored as counts that mean nothing by themselves. */
  boolean isOpaque(String column) {
    return fact(column, "numpy_type").matches("(period|timedelta|duration).*");
  }

  Optional<ZoneId> zone(String column) {
    try {
      return Optional.of(ZoneId.of(fact(column, "timezone")));
    } catch (DateTimeException none) {
      return Optional.empty();
    }
  }
}
