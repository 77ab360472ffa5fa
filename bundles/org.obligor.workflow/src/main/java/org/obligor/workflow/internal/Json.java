package org.obligor.workflow.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.SeriesColumn;
import org.obligor.engine.internal.text.Numbers;

/** Writes JSON with the same bytes on every system. */
public final class Json {
  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .build();

  private Json() {}

  /** An object whose fields keep their order, from names and values in turn. */
  public static Map<String, @Nullable Object> object(@Nullable Object... namesAndValues) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      fields.put((String) requireNonNull(namesAndValues[i]), namesAndValues[i + 1]);
    }
    return fields;
  }

  /**
   * Takes maps, lists, arrays of doubles, numbers, flags, texts and null. A number that JSON lacks
   * becomes a text.
   */
  public static void write(Object document, OutputStream out) throws IOException {
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(lines).withArrayIndenter(lines));
      value(document, json);
      json.writeRaw('\n');
    }
  }

  /** What {@link #write} writes. */
  public static String text(Object document) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(document, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toString(UTF_8);
  }

  private static void value(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> fields) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        value(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        value(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof double[] numbers) {
      // On one line: a fitted sample may hold millions.
      json.writeRawValue("[");
      for (int i = 0; i < numbers.length; i++) {
        json.writeRaw(i == 0 ? "" : ", ");
        json.writeRaw(number(numbers[i]));
      }
      json.writeRaw(']');
    } else if (value instanceof Double number) {
      json.writeRawValue(number(number));
    } else {
      json.writeObject(value);
    }
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Numbers.roundTrip(value) : "\"" + value + "\"";
  }

  /** The value of a cell; null for a gap. */
  static @Nullable Object cell(Column column) {
    if (!column.has(0)) {
      return null;
    }
    return column instanceof SeriesColumn
        ? column.spell(0)
        : switch (column.kind()) {
          case NUMBER -> column.numbers()[0];
          case FLAG -> column.numbers()[0] == 1;
          case TEXT, DATE -> column.spell(0);
        };
  }
}
