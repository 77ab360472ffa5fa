package org.obligor.ui.editor.text;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.text.source.ISourceViewer;
import org.jspecify.annotations.Nullable;
import org.obligor.ide.internal.EditorServices;
import org.obligor.ide.internal.Hover;
import org.obligor.language.internal.Diagnostic;
import org.obligor.language.internal.Location;
import org.obligor.language.internal.syntax.Lexeme;
import org.obligor.language.internal.syntax.Tokenizer;
import org.obligor.ui.editor.check.LiveModel;
import org.obligor.ui.editor.check.ProblemMarkers;
import org.obligor.ui.results.Runs;
import org.obligor.workflow.internal.Scoring;

/** The Markdown that shows over a word or a ruler mark: its problems, and what the word means. */
record Descriptions(LiveModel model) implements ITextHover, IAnnotationHover, IInformationProvider {
  @Override
  public IRegion getSubject(ITextViewer viewer, int caret) {
    return getHoverRegion(viewer, caret);
  }

  // Both interfaces still demand the method that they deprecate.
  @SuppressWarnings("deprecation")
  @Override
  public String getInformation(ITextViewer viewer, IRegion word) {
    return Objects.requireNonNullElse(
        getHoverInfo(viewer, word), "There is nothing to say about this. Try a name or a method.");
  }

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return Tokenizer.split(viewer.getDocument().get()).stream()
        .filter(lexeme -> lexeme.offset() <= offset && offset <= lexeme.end() && !lexeme.isHidden())
        .max(Comparator.comparing(lexeme -> lexeme.type() != Lexeme.Type.SYMBOL))
        .map(lexeme -> new Region(lexeme.offset(), lexeme.text().length()))
        .orElse(new Region(offset, 0));
  }

  @SuppressWarnings("deprecation")
  @Override
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion word) {
    EditorServices services = model.services();
    int inside = Math.min(word.getOffset() + word.getLength() / 2, services.text().length());
    return join(
        Stream.concat(
            problems(services, place -> QuickFixes.touches(place, new Region(inside, 0))),
            meaning(services, inside).stream()));
  }

  @Override
  public @Nullable String getHoverInfo(ISourceViewer viewer, int line) {
    return join(problems(model.services(), place -> place.line() == line + 1));
  }

  private Optional<String> meaning(EditorServices services, int offset) {
    Optional<Scoring> last = Runs.latest(model.path());
    Optional<Hover> hover = services.hover(offset, last.map(Scoring::run).orElse(null));
    boolean outdated =
        last.isPresent()
            && !last.get().model().compiled().parsed().text().endsWith(services.text())
            && !hover.equals(services.hover(offset, null));
    return hover.map(
        found ->
            found.markdown() + (outdated ? "\n\n**The model has changed since that run.**" : ""));
  }

  private static Stream<String> problems(EditorServices services, Predicate<Location> here) {
    return services.diagnostics().stream()
        .filter(problem -> here.test(problem.location()))
        .map(
            problem ->
                (problem.severity() == Diagnostic.Severity.ERROR ? "**Error:** " : "**Warning:** ")
                    + literally(ProblemMarkers.words(problem))
                    + (problem.fixes().isEmpty() ? "" : "\n\n*Edit > Quick Fix can mend this.*"));
  }

  private static String literally(String text) {
    return text.replaceAll("\\p{Punct}", "\\\\$0");
  }

  private static @Nullable String join(Stream<String> parts) {
    String markdown = parts.collect(Collectors.joining("\n\n"));
    return markdown.isEmpty() ? null : markdown;
  }
}
