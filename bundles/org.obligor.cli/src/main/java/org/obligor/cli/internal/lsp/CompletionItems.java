package org.obligor.cli.internal.lsp;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.obligor.ide.internal.Completion;
import org.obligor.ide.internal.Snippet;
import org.obligor.ide.internal.Span;

/** Completions as the protocol has them. An editor without snippets gets their plain text. */
record CompletionItems(Document document, boolean withSnippets) {
  CompletionList at(int offset) {
    List<Completion> offers = document.services().completions(offset);
    // They are filtered by what has been typed, so the editor must ask again as that changes.
    return new CompletionList(
        true,
        IntStream.range(0, offers.size()).mapToObj(rank -> item(offers.get(rank), rank)).toList());
  }

  private CompletionItem item(Completion offer, int rank) {
    CompletionItem item = new CompletionItem(offer.label());
    item.setKind(kind(offer.kind()));
    item.setDetail(offer.detail());
    item.setSortText("%05d".formatted(rank));
    if (!offer.documentation().isEmpty()) {
      item.setDocumentation(new MarkupContent(MarkupKind.MARKDOWN, offer.documentation()));
    }
    boolean isSnippet = withSnippets && !offer.snippet().stops().isEmpty();
    item.setInsertTextFormat(isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
    String text = offer.snippet().text();
    if (isSnippet) {
      // Editors indent the later lines of a snippet themselves.
      String line =
          document
              .services()
              .text()
              .substring(
                  offer.replaced().offset()
                      - document.lines().position(offer.replaced().offset()).getCharacter(),
                  offer.replaced().offset());
      String indentation = line.substring(0, line.length() - line.stripLeading().length());
      text = spell(offer.snippet()).replace("\n" + indentation, "\n");
    }
    item.setInsertTextMode(isSnippet ? InsertTextMode.AdjustIndentation : InsertTextMode.AsIs);
    item.setTextEdit(Either.forLeft(new TextEdit(document.lines().range(offer.replaced()), text)));
    return item;
  }

  private static String spell(Snippet snippet) {
    StringBuilder spelt = new StringBuilder();
    int copied = 0;
    int number = 1;
    for (Span stop : snippet.stops()) {
      spelt
          .append(escape(snippet.text().substring(copied, stop.offset())))
          .append(
              "${%d:%s}"
                  .formatted(
                      number++, escape(snippet.text().substring(stop.offset(), stop.end()))));
      copied = stop.end();
    }
    return spelt.append(escape(snippet.text().substring(copied))).toString();
  }

  private static String escape(String text) {
    return text.replaceAll("[\\\\$}]", "\\\\$0");
  }

  private static CompletionItemKind kind(Completion.Kind kind) {
    return switch (kind) {
      case KEYWORD -> CompletionItemKind.Keyword;
      case TEMPLATE -> CompletionItemKind.Snippet;
      case VALUE -> CompletionItemKind.Variable;
      case PARAMETER -> CompletionItemKind.Constant;
      case COLUMN, HEADER -> CompletionItemKind.Field;
      case TABLE -> CompletionItemKind.Struct;
      case METHOD -> CompletionItemKind.Method;
      case FUNCTION -> CompletionItemKind.Function;
      case ARGUMENT, RESULT -> CompletionItemKind.Property;
      case TYPE -> CompletionItemKind.Unit;
      case TEXT -> CompletionItemKind.EnumMember;
    };
  }
}
