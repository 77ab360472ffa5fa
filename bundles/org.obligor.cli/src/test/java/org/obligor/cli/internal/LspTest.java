package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.obligor.cli.internal.LspEditor.json;
import static org.obligor.cli.internal.LspEditor.position;
import static org.obligor.cli.internal.LspEditor.range;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.obligor.cli.internal.lsp.Server;
import org.obligor.engine.internal.methods.Methods;

// The limit only keeps a server that does not answer from stopping the build.
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LspTest extends InProject {
  // The face takes two UTF-16 units and four bytes.
  private static final String MODEL =
      """
      language 1

      model M version "1"

      portfolio firms from "firms.csv" {
        /** The *share* of debt. */
        größe: number
      }

      segment All otherwise {
        pd = /* 😀 */ größe
      }
      """
          .replace("\n", "\r\n");

  private LspEditor editor;
  private OutputStream toServer;
  private CompletableFuture<Boolean> orderly;

  private void connect() throws IOException {
    Pipe there = Pipe.open();
    Pipe back = Pipe.open();
    toServer = Channels.newOutputStream(there.sink());
    editor =
        new LspEditor(
            Channels.newInputStream(back.source()),
            toServer,
            project.folder().resolve("my models/model.pdm"));
    orderly =
        CompletableFuture.supplyAsync(
            () ->
                Server.serve(
                    Methods.on(getClass().getClassLoader()),
                    Channels.newInputStream(there.source()),
                    Channels.newOutputStream(back.sink()),
                    Thread::new),
            task -> new Thread(task).start());
  }

  private JsonNode initialize(String abilities) throws IOException {
    return editor.ask(
        "initialize", Map.of("capabilities", json("{'textDocument':{" + abilities + "}}")));
  }

  private JsonNode open(String text) throws IOException {
    connect();
    initialize("'completion':{'completionItem':{'snippetSupport':true}}");
    return editor.open(text);
  }

  @AfterEach
  void hangUp() throws IOException {
    toServer.close();
  }

  @Test
  void diagnosticsFollowChangesAndComeWithFixes() throws IOException {
    assertThat(open(MODEL)).isEmpty();
    JsonNode found =
        editor.change(
            List.of(
                Map.of("range", range(10, 20, 99), "text", ""),
                Map.of("range", range(10, 20, 20), "text", "a")));
    assertThat(found.at("/0/range"))
        .isEqualTo(json("{'start':{'line':10,'character':16},'end':{'line':10,'character':21}}"));
    assertThat(found.at("/0/message").asText()).contains("'größa'", "Did you mean 'größe'?");
    JsonNode actions =
        editor
            .about(
                "codeAction",
                Map.of("range", range(10, 17, 17), "context", Map.of("diagnostics", found)))
            .get("result");
    assertThat(editor.applied(MODEL.replace("/ größe", "/ größa"), actions.at("/0/edit")))
        .isEqualTo(MODEL);
    assertThat(editor.change(List.of(Map.of("text", "language")))).isNotEmpty();
    assertThat(editor.close()).isEmpty();
    assertThat(editor.about("foldingRange", Map.of()).at("/error/message").asText())
        .contains("not open");
  }

  @Test
  void completesWithSnippetsAndRealHeaders() throws IOException {
    Path data = project.folder().resolve("my models/firms.csv");
    Files.createDirectories(data.getParent());
    Files.writeString(data, "größe,${1}\n1,2\n");
    open(MODEL.replace("/* 😀 */ größe", "inter").replace("number\r\n", "number\r\n  col\r\n"));
    assertThat(editor.at("completion", 11, 12).findValuesAsText("newText"))
        .anyMatch(
            text -> text.startsWith("intervals ${1:score} {\r\n  [") && text.endsWith("\n\\}"));
    JsonNode header = editor.at("completion", 7, 5).at("/items/0");
    assertThat(header.at("/textEdit/newText").asText()).isEqualTo("column_1: number as \"${1}\"");
    assertThat(header.get("insertTextFormat").asInt()).isEqualTo(1);
  }

  @Test
  void anEditorWithoutSnippetsGetsPlainText() throws IOException {
    connect();
    assertThat(initialize("").at("/result/capabilities/renameProvider").isBoolean()).isTrue();
    editor.open("let a = sqr");
    assertThat(editor.at("completion", 0, 11).findValuesAsText("newText"))
        .containsExactly("sqrt(x)");
  }

  @Test
  void navigates() throws IOException {
    open(MODEL);
    assertThat(editor.at("hover", 10, 16).at("/contents/value").asText())
        .contains("The *share* of debt.");
    assertThat(editor.at("hover", 1, 0).isNull()).isTrue();
    assertThat(editor.at("definition", 10, 21).at("/0/range/start"))
        .isEqualTo(json("{'line':6,'character':2}"));
    assertThat(
            editor
                .about(
                    "references",
                    Map.of(
                        "position", position(6, 3), "context", Map.of("includeDeclaration", true)))
                .get("result"))
        .hasSize(2);
    assertThat(editor.about("documentSymbol", Map.of()).findValuesAsText("name"))
        .containsExactly("M", "firms", "größe", "All", "pd");
    assertThat(editor.about("foldingRange", Map.of()).findValuesAsText("startLine"))
        .containsExactly("4", "9");
  }

  @Test
  void renamesOrSaysWhyNot() throws IOException {
    open(MODEL);
    assertThat(editor.at("prepareRename", 10, 18).at("/end/character").asInt()).isEqualTo(21);
    assertThat(editor.at("prepareRename", 9, 2).isNull()).isTrue();
    JsonNode edit =
        editor
            .about("rename", Map.of("position", position(10, 18), "newName", "size"))
            .get("result");
    assertThat(editor.applied(MODEL, edit))
        .isEqualTo(MODEL.replace("größe", "size").replace("number", "number as \"größe\""));
    assertThat(
            editor
                .about("rename", Map.of("position", position(10, 18), "newName", "if"))
                .at("/error/message")
                .asText())
        .isEqualTo("'if' is a reserved word.");
  }

  @Test
  void formatsOrSaysWhyNot() throws IOException {
    String untidy =
        MODEL
            .replace("1\r\n\r\n", "1\r\n")
            .replace("}\r\n\r\n", "}  \r\n\r\n\r\n\r\n")
            .replace("  pd = ", "pd=");
    open(untidy);
    Map<String, ?> options = Map.of("options", Map.of("tabSize", 8, "insertSpaces", false));
    assertThat(LspEditor.edited(untidy, editor.about("formatting", options).get("result")))
        .isEqualTo(MODEL);
    editor.change(List.of(Map.of("text", "language")));
    assertThat(editor.about("formatting", options).at("/error/message").asText())
        .contains("syntax errors");
  }

  @Test
  void cutsSemanticTokensAtLineEnds() throws IOException {
    open("/* a\r\n\r\n😀 */ let x");
    assertThat(editor.about("semanticTokens/full", Map.of()).at("/result/data"))
        .isEqualTo(json("[0,0,4,3,0, 2,0,5,3,0, 0,6,3,0,0, 0,4,1,6,4]"));
  }

  @Test
  void keepsToTheOrderOfTheProtocol() throws IOException {
    connect();
    assertThat(editor.about("foldingRange", Map.of()).at("/error/code").asInt()).isEqualTo(-32002);
    initialize("");
    assertThat(editor.ask("textDocument/nonsense", Map.of()).at("/error/code").asInt())
        .isEqualTo(-32601);
    assertThat(editor.ask("shutdown", Map.of()).get("result").isNull()).isTrue();
    assertThat(editor.about("foldingRange", Map.of()).at("/error/code").asInt()).isEqualTo(-32600);
    editor.tell("exit", Map.of());
    assertThat(orderly.join()).isTrue();
  }

  @Test
  void endsInFailureWhenTheEditorHangsUpUnannounced() throws IOException {
    open(MODEL);
    toServer.close();
    assertThat(orderly.join()).isFalse();
  }

  @Test
  void servesAsARealProcessWithNothingElseOnItsOutput() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Programs.JAVA,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "lsp",
                "--stdio")
            .redirectError(project.folder().resolve("errors").toFile())
            .start();
    try {
      toServer = process.getOutputStream();
      editor =
          new LspEditor(process.getInputStream(), toServer, project.folder().resolve("model.pdm"));
      assertThat(
              initialize("'rename':{'prepareSupport':true}")
                  .at("/result/capabilities/renameProvider/prepareProvider")
                  .asBoolean())
          .isTrue();
      assertThat(editor.open(MODEL)).isEmpty();
      editor.send("{no JSON".getBytes(UTF_8));
      assertThat(editor.ask("shutdown", Map.of()).has("error")).isFalse();
      editor.tell("exit", Map.of());
      assertThat(process.getInputStream()).isEmpty();
      assertThat(process.waitFor()).isZero();
      assertThat(project.read("errors")).doesNotContain("\tat ");
    } finally {
      process.destroy();
    }
  }
}
