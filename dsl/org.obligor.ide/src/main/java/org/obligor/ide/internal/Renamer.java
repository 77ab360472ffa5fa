package org.obligor.ide.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.ide.internal.sketch.Construct;
import org.obligor.ide.internal.sketch.Mention;
import org.obligor.ide.internal.sketch.Scopes;
import org.obligor.ide.internal.sketch.Sketch;
import org.obligor.ide.internal.sketch.Statement;
import org.obligor.language.internal.Diagnostic;
import org.obligor.language.internal.TextEdit;
import org.obligor.language.internal.compile.CompiledModel;
import org.obligor.language.internal.syntax.Keywords;
import org.obligor.language.internal.syntax.Lexeme;
import org.obligor.language.internal.syntax.Literals;
import org.obligor.language.internal.syntax.Tokenizer;

/** Renames a declaration so that the model reads the same data and gives the same PDs. */
record Renamer(Sketch sketch, Scopes scopes, CompiledModel compiled, Methods methods) {
  Renaming rename(Statement declaration, String name) {
    if (name.equals(declaration.name())) {
      return new Renaming.Renamed(List.of());
    }
    List<Statement> renamed = together(declaration);
    Optional<String> objection =
        invalid(name)
            .or(this::syntaxError)
            .or(() -> renamed.stream().flatMap(each -> clash(each, name).stream()).findFirst());
    if (objection.isPresent()) {
      return new Renaming.Refused(objection.get());
    }
    List<TextEdit> edits = edits(renamed, name);
    return newError(edits).<Renaming>map(Renaming.Refused::new).orElse(new Renaming.Renamed(edits));
  }

  // A table's key dates its series by having the name of the portfolio's period.
  private List<Statement> together(Statement declaration) {
    List<Statement> timeColumns =
        Stream.concat(
                scopes.portfolioColumns().filter(column -> column.startsWith("period")),
                sketch
                    .file()
                    .children(Construct.TABLE)
                    .flatMap(Scopes::columns)
                    .filter(column -> column.startsWith("key")))
            .filter(column -> column.name().equals(declaration.name()))
            .toList();
    return timeColumns.contains(declaration) && timeColumns.get(0).startsWith("period")
        ? timeColumns
        : scopes.sharing(declaration);
  }

  private static Optional<String> invalid(String name) {
    List<Lexeme> pieces = Tokenizer.split(name);
    if (pieces.size() != 1 || pieces.get(0).type() != Lexeme.Type.WORD) {
      return Optional.of(
          "A name starts with a letter, and has only letters, digits and underscores.");
    }
    return Keywords.isReserved(name)
        ? Optional.of("'" + name + "' is a reserved word.")
        : Optional.empty();
  }

  private Optional<String> syntaxError() {
    return compiled.parsed().diagnostics().stream()
        .findFirst()
        .map(
            error ->
                "Mend the syntax error on line "
                    + error.location().line()
                    + " first; it may hide a use of the name.");
  }

  private Optional<String> clash(Statement declaration, String name) {
    Stream<Statement> rivals;
    if (declaration.parent().is(Construct.TABLE) || !declaration.construct().namesValue()) {
      rivals = declaration.parent().children(declaration.construct());
    } else if (sketch.mentions().stream().anyMatch(use -> scopes.isBuiltIn(use, name))) {
      return Optional.of("The model already uses '" + name + "' for something else.");
    } else {
      rivals =
          Stream.of(
                  scopes.visibleFrom(sketch.file()),
                  scopes.inside(Construct.SEGMENT),
                  scopes.inside(Construct.VALIDATION))
              .flatMap(values -> values);
    }
    return rivals
        .filter(rival -> rival.name().equals(name))
        .findFirst()
        .map(
            rival ->
                "'%s' is already declared on line %d."
                    .formatted(
                        name, sketch.text().substring(0, rival.offset() + 1).lines().count()));
  }

  private List<TextEdit> edits(List<Statement> renamed, String name) {
    List<TextEdit> edits = new ArrayList<>();
    for (Mention mention : sketch.mentions()) {
      List<Statement> meant = scopes.declarations(mention);
      if (meant.stream().anyMatch(renamed::contains)) {
        String replacement = name;
        if (mention.role() == Mention.Role.JOIN && !renamed.containsAll(meant)) {
          boolean inTable = renamed.get(0).parent().is(Construct.TABLE);
          replacement = inTable ? name + " = " + mention.text() : mention.text() + " = " + name;
        }
        Span span = Span.of(mention);
        edits.add(new TextEdit(span.offset(), span.length(), replacement));
      }
    }
    renamed.stream()
        .filter(each -> each.is(Construct.COLUMN) && each.first(Mention.Role.HEADER).isEmpty())
        .forEach(
            column ->
                edits.add(
                    new TextEdit(column.headerSlot(), 0, " as " + Literals.quote(column.name()))));
    edits.sort(Comparator.comparingInt(TextEdit::offset));
    return List.copyOf(edits);
  }

  // The compiler knows the remaining rules, such as the names that results keep for themselves.
  private Optional<String> newError(List<TextEdit> edits) {
    List<String> before = new ArrayList<>(errors(compiled).map(Diagnostic::code).toList());
    return errors(CompiledModel.of(TextEdit.apply(sketch.text(), edits), methods))
        .filter(error -> !before.remove(error.code()))
        .findFirst()
        .map(Diagnostic::message);
  }

  private static Stream<Diagnostic> errors(CompiledModel model) {
    return model.diagnostics().stream()
        .filter(found -> found.severity() == Diagnostic.Severity.ERROR);
  }
}
