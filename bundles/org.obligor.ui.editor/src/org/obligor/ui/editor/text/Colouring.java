package org.obligor.ui.editor.text;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.jspecify.annotations.Nullable;
import org.obligor.ide.internal.Highlight;
import org.obligor.ide.internal.Span;
import org.obligor.ui.editor.Palette;
import org.obligor.ui.editor.check.Analysis;

/** Paints the highlights of the last check, moved along with the typing until the next arrives. */
final class Colouring implements IPresentationDamager, IPresentationRepairer {
  private final ISourceViewer viewer;
  private List<Highlight> highlights = List.of();

  Colouring(ISourceViewer viewer) {
    this.viewer = viewer;
  }

  /** Repaints only what differs, as restyling a long text is slow. */
  void update(Analysis analysis) {
    Set<Highlight> before = new HashSet<>(highlights);
    highlights = analysis.highlights();
    Set<Highlight> after = new HashSet<>(highlights);
    IntSummaryStatistics changed =
        Stream.concat(
                before.stream().filter(each -> !after.contains(each)),
                after.stream().filter(each -> !before.contains(each)))
            .flatMapToInt(each -> IntStream.of(each.span().offset(), each.span().end()))
            .summaryStatistics();
    if (changed.getCount() > 0) {
      ((ITextViewerExtension2) viewer)
          .invalidateTextPresentation(changed.getMin(), changed.getMax() - changed.getMin());
    }
  }

  /** Must hear of a change before the viewer does. */
  void follow(DocumentEvent change) {
    int start = change.getOffset();
    int end = start + change.getLength();
    int growth = (change.getText() == null ? 0 : change.getText().length()) - change.getLength();
    List<Highlight> moved = new ArrayList<>(highlights.size());
    for (Highlight each : highlights) {
      Span span = each.span();
      if (span.end() <= start) {
        moved.add(each);
      } else if (span.offset() >= end) {
        moved.add(new Highlight(new Span(span.offset() + growth, span.length()), each.style()));
      } else if (span.offset() <= start && end <= span.end() && span.length() + growth > 0) {
        moved.add(new Highlight(new Span(span.offset(), span.length() + growth), each.style()));
      } else if (span.offset() < start) {
        moved.add(new Highlight(new Span(span.offset(), start - span.offset()), each.style()));
      } else if (span.end() > end) {
        moved.add(new Highlight(new Span(end + growth, span.end() - end), each.style()));
      }
    }
    highlights = moved;
  }

  @Override
  public void setDocument(IDocument document) {}

  @Override
  public IRegion getDamageRegion(
      ITypedRegion partition, DocumentEvent change, boolean repartitioned) {
    return new Region(change.getOffset(), change.getText() == null ? 0 : change.getText().length());
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    int end = damage.getOffset() + damage.getLength();
    presentation.setDefaultStyleRange(
        new StyleRange(damage.getOffset(), damage.getLength(), null, null));
    Map<Highlight.Style, StyleRange> looks = new EnumMap<>(Highlight.Style.class);
    for (Highlight each : highlights) {
      int from = Math.max(each.span().offset(), damage.getOffset());
      int to = Math.min(each.span().end(), end);
      if (from < to) {
        StyleRange range =
            (StyleRange) looks.computeIfAbsent(each.style(), Colouring::look).clone();
        range.start = from;
        range.length = to - from;
        presentation.addStyleRange(range);
      }
    }
  }

  private static StyleRange look(Highlight.Style style) {
    return switch (style) {
      case KEYWORD -> look(Palette.KEYWORD.colour(), SWT.BOLD);
      case NUMBER -> look(Palette.NUMBER.colour(), SWT.NORMAL);
      case TEXT -> look(Palette.TEXT.colour(), SWT.NORMAL);
      case COMMENT, ARGUMENT -> look(Palette.QUIET.colour(), SWT.NORMAL);
      case DOC_COMMENT -> look(Palette.DOCUMENTATION.colour(), SWT.NORMAL);
      case METHOD -> look(Palette.METHOD.colour(), SWT.NORMAL);
      case PARAMETER -> look(Palette.PARAMETER.colour(), SWT.NORMAL);
      case TYPE -> look(Palette.TYPE.colour(), SWT.NORMAL);
      case DECLARATION -> look(null, SWT.BOLD);
      case COLUMN -> look(null, SWT.NORMAL);
    };
  }

  private static StyleRange look(@Nullable Color colour, int font) {
    return new StyleRange(0, 0, colour, null, font);
  }
}
