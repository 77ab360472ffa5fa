package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.obligor.language.internal.TextEdit;

/**
 * Talks to a language server in bytes, as an editor does, and takes nothing but framed messages.
 */
final class LspEditor {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final InputStream in;
  private final OutputStream out;
  private final String uri;
  private final Deque<JsonNode> notifications = new ArrayDeque<>();
  private int lastId;

  LspEditor(InputStream in, OutputStream out, Path document) {
    this.in = in;
    this.out = out;
    uri = document.toUri().toString();
  }

  static JsonNode json(String singleQuoted) throws IOException {
    return JSON.readTree(singleQuoted.replace('\'', '"'));
  }

  static Map<String, Integer> position(int line, int character) {
    return Map.of("line", line, "character", character);
  }

  static Map<String, ?> range(int line, int start, int end) {
    return Map.of("start", position(line, start), "end", position(line, end));
  }

  void send(byte[] body) throws IOException {
    out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    out.write(body);
    out.flush();
  }

  void tell(String method, Map<String, ?> params) throws IOException {
    send(message(method, params, new HashMap<>()));
  }

  private static byte[] message(String method, Map<String, ?> params, Map<String, Object> message)
      throws IOException {
    message.putAll(Map.of("jsonrpc", "2.0", "method", method));
    if (!params.isEmpty()) {
      message.put("params", params);
    }
    return JSON.writeValueAsBytes(message);
  }

  /** The whole response. */
  JsonNode ask(String method, Map<String, ?> params) throws IOException {
    send(message(method, params, new HashMap<>(Map.of("id", ++lastId))));
    JsonNode message = receive();
    for (; message.path("id").asInt() != lastId; message = receive()) {
      notifications.add(message);
    }
    return message;
  }

  /** The whole response to a request about the document. */
  JsonNode about(String method, Map<String, ?> params) throws IOException {
    Map<String, Object> all = new HashMap<>(params);
    all.put("textDocument", Map.of("uri", uri));
    return ask("textDocument/" + method, all);
  }

  JsonNode at(String method, int line, int character) throws IOException {
    return about(method, Map.of("position", position(line, character))).get("result");
  }

  /** Gives the diagnostics. */
  JsonNode open(String text) throws IOException {
    tell(
        "textDocument/didOpen",
        Map.of(
            "textDocument", Map.of("uri", uri, "languageId", "pdm", "version", 1, "text", text)));
    return diagnostics();
  }

  JsonNode change(List<Map<String, ?>> changes) throws IOException {
    tell(
        "textDocument/didChange",
        Map.of("textDocument", Map.of("uri", uri, "version", 2), "contentChanges", changes));
    return diagnostics();
  }

  JsonNode close() throws IOException {
    tell("textDocument/didClose", Map.of("textDocument", Map.of("uri", uri)));
    return diagnostics();
  }

  private JsonNode diagnostics() throws IOException {
    JsonNode message = notifications.isEmpty() ? receive() : notifications.remove();
    assertThat(message.at("/params/uri").asText()).as(message.toString()).isEqualTo(uri);
    return message.at("/params/diagnostics");
  }

  /** The text after the edits that a workspace edit has for the document. */
  String applied(String text, JsonNode workspaceEdit) {
    return edited(text, workspaceEdit.get("changes").get(uri));
  }

  static String edited(String text, JsonNode edits) {
    List<TextEdit> all = new ArrayList<>();
    for (JsonNode edit : edits) {
      int start = offset(text, edit.at("/range/start"));
      all.add(
          new TextEdit(
              start, offset(text, edit.at("/range/end")) - start, edit.get("newText").asText()));
    }
    return TextEdit.apply(text, all);
  }

  private static int offset(String text, JsonNode position) {
    return Arrays.stream(text.split("(?<=\n)", -1))
            .limit(position.get("line").asInt())
            .mapToInt(String::length)
            .sum()
        + position.get("character").asInt();
  }

  JsonNode receive() throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = in.read();
      assertThat(next).as("the stream after '%s'", header).isNotNegative();
      header.append((char) next);
    }
    assertThat(header).matches("Content-Length: \\d+\r\n\r\n");
    return JSON.readTree(in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", ""))));
  }
}
