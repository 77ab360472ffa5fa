package org.obligor.cli.internal.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.workflow.internal.Tool;

/** The language server, from "initialize" to "exit". */
public final class Server implements LanguageServer, WorkspaceService {
  private final Session session = new Session();
  private final CompletableFuture<LanguageClient> editor = new CompletableFuture<>();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Documents documents;

  private Server(Methods methods, ExecutorService checker) {
    documents = new Documents(session, methods, checker, editor::join);
  }

  /**
   * Serves until the editor says "exit" or hangs up, and tells whether it asked to shut down first.
   */
  public static boolean serve(
      Methods methods, InputStream in, OutputStream out, ThreadFactory threads) {
    ProtocolLog.keepToOneLineEach();
    ExecutorService checker = Executors.newSingleThreadExecutor(threads);
    ExecutorService listener = Executors.newSingleThreadExecutor(threads);
    try {
      Server server = new Server(methods, checker);
      Launcher<LanguageClient> launcher =
          new LSPLauncher.Builder<LanguageClient>()
              .setLocalService(server)
              .setRemoteInterface(LanguageClient.class)
              .setInput(in)
              .setOutput(out)
              .setExecutorService(listener)
              .validateMessages(true)
              .create();
      server.editor.complete(launcher.getRemoteProxy());
      var unused = launcher.startListening();
      // Its only thread is free again once the input has ended.
      listener.execute(server::exit);
      return server.ended.join();
    } finally {
      checker.shutdownNow();
      listener.shutdown();
    }
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    return Session.answer(
        () -> {
          session.begin(params.getCapabilities());
          return new InitializeResult(capabilities(), new ServerInfo(Tool.NAME, Tool.VERSION));
        });
  }

  private ServerCapabilities capabilities() {
    ServerCapabilities offered = new ServerCapabilities();
    offered.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    offered.setCompletionProvider(new CompletionOptions(false, List.of(".", "(", "\"")));
    offered.setHoverProvider(true);
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    if (session.preparesRenames()) {
      offered.setRenameProvider(new RenameOptions(true));
    } else {
      offered.setRenameProvider(true);
    }
    offered.setDocumentSymbolProvider(true);
    offered.setFoldingRangeProvider(true);
    offered.setDocumentFormattingProvider(true);
    offered.setCodeActionProvider(true);
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Colours.LEGEND, true));
    return offered;
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    return Session.answer(
        () -> {
          session.shutDown();
          return null;
        });
  }

  @Override
  public void exit() {
    ended.complete(session.isShutDown());
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  // Editors send these three unasked. A model's diagnostics depend on its text alone.

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {}

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {}

  @Override
  public void setTrace(SetTraceParams params) {}
}
