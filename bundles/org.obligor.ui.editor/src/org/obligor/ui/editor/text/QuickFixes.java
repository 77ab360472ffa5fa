package org.obligor.ui.editor.text;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.SimpleMarkerAnnotation;
import org.jspecify.annotations.Nullable;
import org.obligor.ide.internal.EditorServices;
import org.obligor.language.internal.Diagnostic;
import org.obligor.language.internal.Fix;
import org.obligor.language.internal.Location;
import org.obligor.language.internal.syntax.ParsedModel;
import org.obligor.ui.editor.check.ProblemMarkers;

/** Offers the fixes of the problems at the caret, or else on its line, or else in its block. */
record QuickFixes(ModelTextEditor editor) implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    EditorServices services = editor.model().services();
    ParsedModel parsed = services.compiled().parsed();
    String text = services.text();
    int caret = context.getOffset();
    List<Diagnostic> fixable =
        services.diagnostics().stream().filter(problem -> !problem.fixes().isEmpty()).toList();
    int lineEnd = text.indexOf('\n', caret);
    Stream<IRegion> near =
        Stream.of(
            new Region(caret, 0),
            between(text.lastIndexOf('\n', caret - 1) + 1, lineEnd < 0 ? text.length() : lineEnd));
    // A wrong sum is marked at the scorecard's name, while the caret is at a weight.
    Stream<IRegion> block =
        parsed.root().getElements().stream()
            .map(parsed::locate)
            .filter(place -> touches(place, new Region(caret, 0)))
            .map(place -> new Region(place.offset(), place.length()));
    return Stream.concat(near, block)
        .map(
            region ->
                fixable.stream().filter(problem -> touches(problem.location(), region)).toList())
        .filter(problems -> !problems.isEmpty())
        .findFirst()
        .orElse(List.of())
        .stream()
        .flatMap(problem -> problem.fixes().stream())
        .distinct()
        .map(fix -> new Proposal(editor, text, fix))
        .toArray(ICompletionProposal[]::new);
  }

  private static IRegion between(int start, int end) {
    return new Region(start, end - start);
  }

  static boolean touches(Location place, IRegion region) {
    return place.offset() <= region.getOffset() + region.getLength()
        && region.getOffset() <= place.offset() + place.length();
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation instanceof SimpleMarkerAnnotation marked
        && !ProblemMarkers.fixTitles(marked.getMarker()).isEmpty();
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public String getErrorMessage() {
    return "There is no quick fix here.";
  }

  private record Proposal(ModelTextEditor editor, String text, Fix fix)
      implements ICompletionProposal {
    @Override
    public void apply(IDocument document) {
      if (document.get().equals(text)) {
        editor.apply(fix.edits());
      }
    }

    @Override
    public String getDisplayString() {
      return fix.title();
    }

    @Override
    public @Nullable Point getSelection(IDocument document) {
      return null;
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
      return null;
    }

    @Override
    public @Nullable Image getImage() {
      return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
      return null;
    }
  }
}
