package org.obligor.ide.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.internal.run.Run;
import org.obligor.ide.internal.sketch.Mention;
import org.obligor.ide.internal.sketch.Scopes;
import org.obligor.ide.internal.sketch.Sketch;
import org.obligor.ide.internal.sketch.Statement;
import org.obligor.language.internal.Diagnostic;
import org.obligor.language.internal.ModelFormatter;
import org.obligor.language.internal.TextEdit;
import org.obligor.language.internal.compile.CompiledModel;

/**
 * All that an editor asks about one state of a model's text. Make a new one when the text changes.
 *
 * <p>Offsets count UTF-16 units from 0. Any text will do, and any thread. Making one is cheap: the
 * model is compiled once, when diagnostics, a hover or a rename first need it.
 */
public final class EditorServices {
  private final Sketch sketch;
  private final Scopes scopes;
  private final @Nullable Path file;
  private final Methods methods;
  private @Nullable CompiledModel compiled;

  /** The file is where the model lies, if anywhere. It serves only to find the data files. */
  public EditorServices(String text, @Nullable Path file, Methods methods) {
    sketch = new Sketch(text);
    scopes = new Scopes(sketch);
    this.file = file;
    this.methods = methods;
  }

  public String text() {
    return sketch.text();
  }

  public synchronized CompiledModel compiled() {
    if (compiled == null) {
      compiled = CompiledModel.of(text(), methods);
    }
    return compiled;
  }

  /** In the order of the text, each with its quick fixes. */
  public List<Diagnostic> diagnostics() {
    return compiled().diagnostics();
  }

  /** In the order of the text. They do not overlap. */
  public List<Highlight> highlights() {
    return new Highlighter(sketch, scopes).highlights();
  }

  /**
   * What fits the place and the half-typed word, templates included, the likeliest first. In a
   * block of columns this reads the start of the data file.
   */
  public List<Completion> completions(int offset) {
    return Caret.at(sketch, offset).map(this::completions).orElse(List.of());
  }

  private List<Completion> completions(Caret caret) {
    Offers offers = new Offers(caret);
    if (file != null) {
      new HeaderCompleter(caret, file, offers).offer();
    }
    new Completer(caret, methods, offers).offer();
    return offers.sorted();
  }

  /** The run may be of an older text. Summing up a large one takes a moment. */
  public Optional<Hover> hover(int offset, @Nullable Run lastRun) {
    Hovers hovers =
        new Hovers(sketch, scopes, new Signatures(methods, scopes), compiled().plan(), lastRun);
    return sketch
        .mentionAt(offset)
        .map(mention -> new Hover(Span.of(mention), hovers.about(mention)))
        .filter(hover -> !hover.markdown().isEmpty());
  }

  /** The declared name that the caret is on, in a use or a declaration: what a rename changes. */
  public Optional<Span> nameAt(int offset) {
    return declarations(offset).isEmpty()
        ? Optional.empty()
        : sketch.mentionAt(offset).map(Span::of);
  }

  /** The names in the declarations of what the caret is on. Segments can share one name. */
  public List<Span> definitions(int offset) {
    return declarations(offset).stream()
        .flatMap(declaration -> declaration.first(Mention.Role.DECLARED).stream())
        .map(Span::of)
        .toList();
  }

  /** In the order of the text. */
  public List<Span> references(int offset, boolean withDeclarations) {
    List<Statement> wanted =
        declarations(offset).stream().flatMap(found -> scopes.sharing(found).stream()).toList();
    return sketch.mentions().stream()
        .filter(mention -> withDeclarations || mention.role() != Mention.Role.DECLARED)
        .filter(mention -> scopes.declarations(mention).stream().anyMatch(wanted::contains))
        .map(Span::of)
        .toList();
  }

  public Renaming rename(int offset, String name) {
    return declarations(offset).stream()
        .findFirst()
        .map(found -> new Renamer(sketch, scopes, compiled(), methods).rename(found, name))
        .orElse(new Renaming.Refused("Only a name that the model declares can be renamed."));
  }

  private List<Statement> declarations(int offset) {
    return sketch.mentionAt(offset).map(scopes::declarations).orElse(List.of());
  }

  public List<OutlineItem> outline() {
    return new Outliner(sketch).outline(sketch.file());
  }

  /** In the order of the text. They may nest. */
  public List<Fold> folds() {
    return new Outliner(sketch).folds();
  }

  /** Comments out the lines that the selection touches, or back in if all of them are comments. */
  public List<TextEdit> toggleComment(Span selection) {
    return CommentToggle.edits(sketch, selection);
  }

  public ModelFormatter.Outcome format() {
    return ModelFormatter.format(text());
  }
}
