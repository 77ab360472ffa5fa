package org.obligor.cli.internal.lsp;

import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.SymbolKind;
import org.obligor.ide.internal.Fold;
import org.obligor.ide.internal.OutlineItem;
import org.obligor.ide.internal.sketch.Construct;

/** A document's outline and folds, as the protocol has them. */
record Structure(Document document) {
  List<DocumentSymbol> symbols(List<OutlineItem> items) {
    Lines lines = document.lines();
    return items.stream()
        .map(
            item ->
                new DocumentSymbol(
                    item.name(),
                    kind(item.construct()),
                    lines.range(item.span()),
                    lines.range(item.selection()),
                    item.detail(),
                    symbols(item.children())))
        .toList();
  }

  private static SymbolKind kind(Construct construct) {
    return switch (construct) {
      case MODEL -> SymbolKind.Module;
      case PORTFOLIO, TABLE -> SymbolKind.Struct;
      case COLUMN -> SymbolKind.Field;
      case PARAMETER, VALUATION -> SymbolKind.Constant;
      case SEGMENT, VALIDATION, SCENARIO -> SymbolKind.Namespace;
      case GRADES -> SymbolKind.Enum;
      case EXAMPLE, REQUIRE, EXCLUDE -> SymbolKind.Boolean;
      case PD, ADJUST, FLOOR, CEILING, IMPUTE -> SymbolKind.Function;
      default -> SymbolKind.Variable;
    };
  }

  List<FoldingRange> folds() {
    return document.services().folds().stream().map(this::fold).toList();
  }

  private FoldingRange fold(Fold fold) {
    Lines lines = document.lines();
    FoldingRange range =
        new FoldingRange(
            lines.position(fold.span().offset()).getLine(),
            lines.position(fold.span().end()).getLine());
    range.setKind(fold.isComment() ? FoldingRangeKind.Comment : FoldingRangeKind.Region);
    return range;
  }
}
