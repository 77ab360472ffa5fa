package org.obligor.ide.internal.sketch;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which declarations the names in a sketch stand for. */
public final class Scopes {
  private final Statement file;
  private final List<Statement> top;
  private final Map<String, List<Statement>> topByName;

  public Scopes(Sketch sketch) {
    file = sketch.file();
    top = Stream.concat(portfolioColumns(), values(file)).toList();
    topByName = top.stream().collect(Collectors.groupingBy(Statement::name));
  }

  private static Stream<Statement> values(Statement block) {
    return block.children().stream()
        .filter(child -> child.construct().namesValue() && !child.name().isEmpty());
  }

  /** Those of a table or portfolio, once they are more than a half-typed word. */
  public static Stream<Statement> columns(Statement source) {
    return source.children(Construct.COLUMN).filter(column -> column.headerSlot() >= 0);
  }

  public Stream<Statement> portfolioColumns() {
    return file.children(Construct.PORTFOLIO).flatMap(Scopes::columns);
  }

  /** The values that the blocks of a kind declare. */
  public Stream<Statement> inside(Construct blocks) {
    return file.children(blocks).flatMap(Scopes::values);
  }

  /** All that an expression in the statement can name, the nearest first. */
  public Stream<Statement> visibleFrom(Statement statement) {
    return Stream.concat(local(statement), top.stream());
  }

  private Stream<Statement> local(Statement statement) {
    Statement block = statement.outermost();
    if (block.is(Construct.VALIDATION)) {
      return Stream.concat(inside(Construct.VALIDATION), inside(Construct.SEGMENT));
    }
    if (statement.is(Construct.EXPECT)) {
      return inside(Construct.SEGMENT);
    }
    return block.is(Construct.SEGMENT) && !statement.is(Construct.SEGMENT)
        ? values(block)
        : Stream.empty();
  }

  /** Several if segments share the name, or if a join matches two things of one name. */
  public List<Statement> declarations(Mention mention) {
    Statement statement = mention.statement();
    Mention subject = mention.subject();
    return switch (mention.role()) {
      case DECLARED -> List.of(statement);
      case VALUE -> value(mention);
      case PORTFOLIO_COLUMN -> called(mention, portfolioColumns());
      case JOIN_COLUMN -> called(mention, columns(statement));
      case JOIN -> called(mention, Stream.concat(columns(statement), top.stream()));
      case MEMBER -> called(mention, tables(subject).flatMap(Scopes::columns));
      case TEXT ->
          subject != null && isBuiltIn(subject, "segment")
              ? called(mention, file.children(Construct.SEGMENT))
              : List.of();
      default -> List.of();
    };
  }

  private List<Statement> value(Mention mention) {
    List<Statement> own = called(mention, local(mention.statement()));
    List<Statement> statistics =
        own.stream().filter(found -> found.parent().is(Construct.VALIDATION)).toList();
    return topByName.getOrDefault(mention.text(), statistics.isEmpty() ? own : statistics);
  }

  /** Whether the mention is "pd", "segment" or "grade" in the language's own meaning. */
  public boolean isBuiltIn(Mention mention, String word) {
    return mention.role() == Mention.Role.VALUE
        && mention.text().equals(word)
        && value(mention).isEmpty();
  }

  /** The table that a name stands for, if it does. */
  public Stream<Statement> tables(@Nullable Mention name) {
    return name == null || name.role() != Mention.Role.VALUE
        ? Stream.empty()
        : value(name).stream().filter(found -> found.is(Construct.TABLE));
  }

  private static List<Statement> called(Mention mention, Stream<Statement> candidates) {
    String name = mention.content();
    return candidates.filter(candidate -> candidate.name().equals(name)).toList();
  }

  /** The declaration, and those in other segments that share its column of the results. */
  public List<Statement> sharing(Statement declaration) {
    return declaration.parent().is(Construct.SEGMENT)
        ? inside(Construct.SEGMENT)
            .filter(other -> other.name().equals(declaration.name()))
            .toList()
        : List.of(declaration);
  }
}
