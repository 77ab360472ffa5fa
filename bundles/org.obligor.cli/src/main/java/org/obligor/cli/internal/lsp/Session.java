package org.obligor.cli.internal.lsp;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** How far the conversation with the editor has come, and what the editor can do. */
final class Session {
  private enum Stage {
    NEW,
    SERVING,
    SHUT_DOWN
  }

  private volatile Stage stage = Stage.NEW;
  private Optional<TextDocumentClientCapabilities> abilities = Optional.empty();

  void begin(@Nullable ClientCapabilities editor) {
    if (stage != Stage.NEW) {
      throw refusal(ResponseErrorCode.InvalidRequest, "The server is already initialised.");
    }
    abilities = Optional.ofNullable(editor).map(ClientCapabilities::getTextDocument);
    stage = Stage.SERVING;
  }

  void shutDown() {
    requireServing();
    stage = Stage.SHUT_DOWN;
  }

  boolean isServing() {
    return stage == Stage.SERVING;
  }

  boolean isShutDown() {
    return stage == Stage.SHUT_DOWN;
  }

  void requireServing() {
    if (stage == Stage.NEW) {
      throw refusal(ResponseErrorCode.ServerNotInitialized, "Send 'initialize' first.");
    }
    if (stage == Stage.SHUT_DOWN) {
      throw refusal(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
    }
  }

  boolean takesSnippets() {
    return abilities
        .map(TextDocumentClientCapabilities::getCompletion)
        .map(CompletionCapabilities::getCompletionItem)
        .map(CompletionItemCapabilities::getSnippetSupport)
        .orElse(false);
  }

  boolean preparesRenames() {
    return abilities
        .map(TextDocumentClientCapabilities::getRename)
        .map(RenameCapabilities::getPrepareSupport)
        .orElse(false);
  }

  static ResponseErrorException refusal(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  /** A refusal reaches the editor as it is only from inside a future. */
  static <T extends @Nullable Object> CompletableFuture<T> answer(Supplier<T> work) {
    try {
      return CompletableFuture.completedFuture(work.get());
    } catch (ResponseErrorException refusal) {
      return CompletableFuture.failedFuture(refusal);
    }
  }
}
