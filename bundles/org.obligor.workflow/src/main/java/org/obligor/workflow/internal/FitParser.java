package org.obligor.workflow.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.DoubleStream;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.run.Fit;
import org.obligor.engine.internal.run.FittedStep;
import org.obligor.engine.internal.text.Sha256;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Parameters;
import org.obligor.tables.internal.InputFile;

/** Reads the JSON of a fit file. */
final class FitParser {
  private final Path file;
  private final JsonParser json;

  private FitParser(Path file, JsonParser json) {
    this.file = file;
    this.json = json;
  }

  static FitFile parse(Path file, byte[] bytes) {
    try {
      // The version is read first and wherever it stands, so that a later format is not called
      // damaged.
      try (JsonParser json = Json.FACTORY.createParser(bytes)) {
        new FitParser(file, json).checkFormat();
      }
      try (JsonParser json = Json.FACTORY.createParser(bytes)) {
        return new FitParser(file, json).fit(Sha256.of(bytes));
      }
    } catch (JsonProcessingException e) {
      throw damaged(
          file,
          e.getLocation() == null ? 0 : e.getLocation().getLineNr(),
          "it is not complete, valid JSON");
    } catch (IOException e) {
      throw damaged(file, 0, "it is not text");
    }
  }

  private static DataException damaged(Path file, int line, String why) {
    return new DataException(
        file.toString(),
        line,
        "The fit file is damaged: " + why + ". Restore it, or fit again with 'obligor fit'.");
  }

  private void expect(boolean holds, String what) {
    if (!holds) {
      throw damaged(file, json.currentTokenLocation().getLineNr(), what + " should stand here");
    }
  }

  private interface FieldReader {
    void read(String name) throws IOException;
  }

  // Skips whatever the reader leaves unread.
  private void fields(FieldReader reader) throws IOException {
    expect(json.currentToken() == JsonToken.START_OBJECT, "an object");
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      json.nextToken();
      reader.read(name);
      json.skipChildren();
    }
  }

  private void checkFormat() throws IOException {
    Map<String, String> head = new HashMap<>();
    json.nextToken();
    fields(name -> head.put(name, json.getText()));
    expect(json.nextToken() == null, "nothing");
    if (!FitFile.FORMAT.equals(head.get("format"))) {
      throw new DataException(file.toString(), "This is not a fit file. 'obligor fit' writes one.");
    }
    String version = head.getOrDefault("format_version", "none");
    if (!version.matches("[1-9]\\d*")) {
      throw damaged(file, 0, "its format_version is no whole number");
    }
    if (!version.equals(String.valueOf(Provenance.FORMAT_VERSION))) {
      throw new DataException(
          file.toString(),
          "The fit file has format version %s, and this release reads version %s. Use a later release of Obligor."
              .formatted(Words.oneLine(version), Provenance.FORMAT_VERSION));
    }
  }

  private FitFile fit(String sha256) throws IOException {
    Map<String, String> settings = new TreeMap<>();
    List<FittedStep> steps = new ArrayList<>();
    List<InputFile> sample = new ArrayList<>();
    json.nextToken();
    fields(
        name -> {
          if (name.equals("parameters_set")) {
            fields(parameter -> settings.put(parameter, json.getText()));
          } else if (name.equals("inputs")) {
            expect(json.currentToken() == JsonToken.START_ARRAY, "a list of inputs");
            while (json.nextToken() != JsonToken.END_ARRAY) {
              sample.add(input());
            }
          } else if (name.equals("steps")) {
            expect(json.currentToken() == JsonToken.START_ARRAY, "a list of steps");
            while (json.nextToken() != JsonToken.END_ARRAY) {
              FittedStep step = step();
              expect(
                  steps.stream().noneMatch(other -> other.fingerprint().equals(step.fingerprint())),
                  "a step that is not there already");
              steps.add(step);
            }
          }
        });
    return new FitFile(file, sha256, new Fit(steps), settings, sample);
  }

  private InputFile input() throws IOException {
    Map<String, String> texts = new HashMap<>();
    fields(name -> texts.put(name, json.getText()));
    String rows = texts.getOrDefault("rows", "");
    expect(rows.matches("\\d{1,9}"), "an input with its rows");
    // The name is only shown, and may come from another system.
    String name = texts.getOrDefault("file", "").replaceAll("[\\p{Cc}<>:\"|?*]", "_");
    return new InputFile(
        texts.getOrDefault("table", ""),
        Path.of(name),
        texts.getOrDefault("sha256", ""),
        Integer.parseInt(rows));
  }

  private FittedStep step() throws IOException {
    Map<String, String> texts = new HashMap<>();
    AtomicReference<Parameters> parameters = new AtomicReference<>(Parameters.NONE);
    fields(
        name -> {
          if (name.equals("parameters")) {
            fields(
                parameter ->
                    fields(
                        type ->
                            parameters.set(
                                with(requireNonNull(parameters.get()), parameter, type))));
          } else if (json.currentToken() != JsonToken.VALUE_NULL) {
            texts.put(name, json.getText());
          }
        });
    String rows = texts.getOrDefault("rows", "");
    expect(
        texts.containsKey("fingerprint") && rows.matches("\\d{1,9}"),
        "a step with its fingerprint and rows");
    return new FittedStep(
        texts.getOrDefault("fingerprint", ""),
        texts.getOrDefault("method", ""),
        texts.getOrDefault("call", ""),
        texts.getOrDefault("segment", ""),
        Integer.parseInt(rows),
        requireNonNull(parameters.get()),
        texts.get("failure"));
  }

  private Parameters with(Parameters known, String name, String type) throws IOException {
    if (type.equals("number") || type.equals("text")) {
      return type.equals("number") ? known.with(name, number()) : known.with(name, text());
    }
    expect(
        (type.equals("numbers") || type.equals("texts"))
            && json.currentToken() == JsonToken.START_ARRAY,
        "a number, a text or a list of either");
    DoubleStream.Builder numbers = DoubleStream.builder();
    List<String> texts = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (type.equals("numbers")) {
        numbers.add(number());
      } else {
        texts.add(text());
      }
    }
    return type.equals("numbers")
        ? known.with(name, numbers.build().toArray())
        : known.with(name, texts);
  }

  private double number() throws IOException {
    if (json.currentToken().isNumeric()) {
      return json.getDoubleValue();
    }
    expect(List.of("NaN", "Infinity", "-Infinity").contains(json.getText()), "a number");
    return Double.parseDouble(json.getText());
  }

  private String text() throws IOException {
    expect(json.currentToken() == JsonToken.VALUE_STRING, "a text");
    return json.getText();
  }
}
