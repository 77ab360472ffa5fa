package org.obligor.ide.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.obligor.ide.internal.sketch.Construct;
import org.obligor.ide.internal.sketch.Mention;
import org.obligor.ide.internal.sketch.Sketch;
import org.obligor.ide.internal.sketch.Statement;
import org.obligor.language.internal.syntax.Lexeme;

/** The structure of a text: its outline, and what can be folded away. */
record Outliner(Sketch sketch) {
  private static final Set<Construct> UNLISTED =
      Set.of(
          Construct.LANGUAGE,
          Construct.STRAY,
          Construct.TERM,
          Construct.OVERRIDE,
          Construct.GIVEN,
          Construct.EXPECT);

  List<OutlineItem> outline(Statement block) {
    return block.children().stream()
        .filter(child -> !UNLISTED.contains(child.construct()))
        .map(this::item)
        .toList();
  }

  private OutlineItem item(Statement statement) {
    Optional<Mention> name =
        statement
            .first(Mention.Role.DECLARED)
            .or(() -> statement.first(Mention.Role.TITLE))
            .filter(mention -> !mention.content().isBlank());
    Optional<Mention> head = name.or(() -> statement.first(Mention.Role.KEYWORD));
    return new OutlineItem(
        name.map(Mention::content).orElse(statement.construct().word()),
        statement.construct(),
        detail(statement, head.map(Mention::end).orElse(statement.offset())),
        Span.between(statement.offset(), statement.end()),
        head.map(Span::of).orElse(new Span(statement.offset(), 0)),
        outline(statement));
  }

  /** What follows an offset in the statement, up to any block. */
  String detail(Statement statement, int from) {
    StringBuilder line = new StringBuilder();
    int end = from;
    for (Lexeme token : sketch.tokens(from, statement.end())) {
      if (token.is("{")) {
        break;
      }
      line.append(token.offset() > end ? " " : "").append(token.text());
      end = token.end();
    }
    return line.toString().replaceFirst("^ ?[:=]? ?", "");
  }

  List<Fold> folds() {
    List<Fold> folds = new ArrayList<>();
    addFolds(sketch.file(), folds);
    sketch.lexemes().stream()
        .filter(lexeme -> lexeme.type() == Lexeme.Type.BLOCK_COMMENT)
        .forEach(
            comment -> folds.add(new Fold(Span.between(comment.offset(), comment.end()), true)));
    return folds.stream()
        .filter(fold -> sketch.lineStart(fold.span().end()) > fold.span().offset())
        .sorted(Comparator.comparingInt(fold -> fold.span().offset()))
        .toList();
  }

  private static void addFolds(Statement block, List<Fold> folds) {
    for (Statement child : block.children()) {
      folds.add(new Fold(Span.between(child.offset(), child.end()), false));
      addFolds(child, folds);
    }
  }
}
