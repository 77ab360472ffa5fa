package org.obligor.cli.internal.lsp;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.internal.text.Words;
import org.obligor.ide.internal.Renaming;
import org.obligor.language.internal.ModelFormatter;

/**
 * Keeps the open texts, and answers questions about them in the order in which they come. Checks
 * run aside, so that they never hold up a completion.
 */
final class Documents implements TextDocumentService {
  private final Map<String, Document> open = new ConcurrentHashMap<>();
  private final Session session;
  private final Methods methods;
  private final Executor checker;
  private final Supplier<LanguageClient> editor;

  /** The checker runs one task at a time, in order. */
  Documents(Session session, Methods methods, Executor checker, Supplier<LanguageClient> editor) {
    this.session = session;
    this.methods = methods;
    this.checker = checker;
    this.editor = editor;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    keep(Document.of(item.getUri(), item.getVersion(), item.getText(), methods));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    Document before = open.get(params.getTextDocument().getUri());
    if (before != null) {
      keep(
          Document.of(
              before.uri(),
              params.getTextDocument().getVersion(),
              before.textAfter(params.getContentChanges()),
              methods));
    }
  }

  private void keep(Document document) {
    if (session.isServing()) {
      open.put(document.uri(), document);
      checker.execute(() -> check(document));
    }
  }

  private void check(Document document) {
    try {
      if (document.equals(open.get(document.uri())) && session.isServing()) {
        editor.get().publishDiagnostics(new Problems(document).all());
      }
    } catch (RuntimeException | LinkageError fault) {
      editor
          .get()
          .showMessage(
              new MessageParams(
                  MessageType.Error,
                  "The model could not be checked. This is a fault in Obligor or a plug-in ("
                      + Words.oneLine(fault.toString())
                      + ")."));
    }
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    if (open.remove(uri) != null) {
      checker.execute(
          () -> editor.get().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
    }
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    // The text is already known from its changes.
  }

  private <T extends @Nullable Object> CompletableFuture<T> about(
      TextDocumentIdentifier name, Function<Document, T> question) {
    return Session.answer(
        () -> {
          session.requireServing();
          Document document = open.get(name.getUri());
          if (document == null) {
            throw Session.refusal(
                ResponseErrorCode.InvalidParams, "The document is not open: " + name.getUri());
          }
          return question.apply(document);
        });
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return about(
        params.getTextDocument(),
        document ->
            Either.forRight(
                new CompletionItems(document, session.takesSnippets())
                    .at(document.offset(params.getPosition()))));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return about(
            params.getTextDocument(),
            document ->
                document
                    .services()
                    .hover(document.offset(params.getPosition()), null)
                    .map(
                        hover ->
                            new Hover(
                                new MarkupContent(MarkupKind.MARKDOWN, hover.markdown()),
                                document.lines().range(hover.span()))))
        .thenApply(hover -> hover.orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return about(
        params.getTextDocument(),
        document ->
            Either.forLeft(
                document.locations(
                    document.services().definitions(document.offset(params.getPosition())))));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return about(
        params.getTextDocument(),
        document ->
            document.locations(
                document
                    .services()
                    .references(
                        document.offset(params.getPosition()),
                        params.getContext().isIncludeDeclaration())));
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return about(
            params.getTextDocument(),
            document ->
                document
                    .services()
                    .nameAt(document.offset(params.getPosition()))
                    .map(document.lines()::range))
        .thenApply(
            name ->
                name.map(
                        Either3::<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forFirst)
                    .orElse(null));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return about(
        params.getTextDocument(),
        document -> {
          Renaming outcome =
              document
                  .services()
                  .rename(document.offset(params.getPosition()), params.getNewName());
          if (outcome instanceof Renaming.Refused refused) {
            throw Session.refusal(ResponseErrorCode.RequestFailed, refused.reason());
          }
          return new WorkspaceEdit(
              Map.of(document.uri(), document.edits(((Renaming.Renamed) outcome).edits())));
        });
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return about(
        params.getTextDocument(),
        document ->
            new Structure(document)
                .symbols(document.services().outline()).stream()
                    .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                    .toList());
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return about(params.getTextDocument(), document -> new Structure(document).folds());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return about(
        params.getTextDocument(),
        document -> {
          if (document.services().format() instanceof ModelFormatter.Formatted formatted) {
            return document.edits(formatted.edits());
          }
          throw Session.refusal(
              ResponseErrorCode.RequestFailed,
              "A model with syntax errors cannot be formatted. Mend them first.");
        });
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    List<String> only = params.getContext().getOnly();
    return about(
        params.getTextDocument(),
        document ->
            only != null && !only.contains(CodeActionKind.QuickFix)
                ? List.of()
                : new Problems(document)
                    .fixes(params.getRange()).stream()
                        .map(Either::<Command, CodeAction>forRight)
                        .toList());
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return about(params.getTextDocument(), Colours::of);
  }
}
