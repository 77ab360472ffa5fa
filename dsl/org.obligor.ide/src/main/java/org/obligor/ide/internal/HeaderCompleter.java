package org.obligor.ide.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.text.Spelling;
import org.obligor.ide.internal.sketch.Construct;
import org.obligor.ide.internal.sketch.Mention;
import org.obligor.ide.internal.sketch.Scopes;
import org.obligor.ide.internal.sketch.Statement;
import org.obligor.ide.internal.starter.ColumnGuess;
import org.obligor.ide.internal.starter.ColumnNames;
import org.obligor.ide.internal.starter.Survey;
import org.obligor.tables.internal.Formats;
import org.obligor.tables.internal.Source;

/** Offers what the data file really holds: its headers, and whole declarations for them. */
record HeaderCompleter(Caret caret, Path model, Offers offers) {
  private static final int ROWS_READ = 1000;

  void offer() {
    Mention standIn = caret.standIn();
    boolean afterAs = standIn.role() == Mention.Role.HEADER || caret.previous().equals("as");
    boolean declares =
        standIn.role() == Mention.Role.DECLARED && caret.continued().equals(caret.statement());
    if (!caret.statement().is(Construct.COLUMN) || !(afterAs || declares)) {
      return;
    }
    Statement source = caret.statement().parent();
    List<Statement> others =
        Scopes.columns(source).filter(column -> !column.equals(caret.continued())).toList();
    Set<String> read =
        others.stream()
            .map(
                column ->
                    column.first(Mention.Role.HEADER).map(Mention::content).orElse(column.name()))
            .map(HeaderCompleter::identity)
            .collect(Collectors.toSet());
    ColumnNames names = new ColumnNames(others.stream().map(Statement::name).toList());
    for (ColumnGuess column : columns(source)) {
      if (read.contains(identity(column.header()))) {
        continue;
      }
      if (afterAs) {
        offers.addText(column.header(), Completion.Kind.HEADER, column.type().word());
      } else {
        String name = names.of(column.header());
        String declaration = column.declaration(name);
        offers.add(
            name,
            Completion.Kind.HEADER,
            declaration.substring(name.length() + 2),
            Markdown.blocks(
                Markdown.code(declaration), Markdown.text(String.join(" ", column.doubts()))),
            Snippet.plain(caret.next().equals(":") ? name : declaration));
      }
    }
  }

  private static String identity(String header) {
    String skeleton = Spelling.skeleton(header);
    return skeleton.isEmpty() ? header : skeleton;
  }

  // A path that is still being typed is no error: there is just nothing to offer.
  private List<ColumnGuess> columns(Statement source) {
    try {
      return source
          .first(Mention.Role.PATH)
          .flatMap(path -> file(path.content()))
          .filter(file -> Files.isRegularFile(file) || Files.isDirectory(file))
          .map(file -> Survey.of(Formats.open(file, sheet(source)), ROWS_READ).columns())
          .orElse(List.of());
    } catch (DataException unreadable) {
      return List.of();
    }
  }

  private static @Nullable String sheet(Statement source) {
    return source
        .mentions(Mention.Role.OPTION)
        .filter(option -> option.text().equals("sheet"))
        .flatMap(
            option ->
                source.mentions(Mention.Role.TEXT).filter(text -> text.offset() > option.offset()))
        .map(Mention::content)
        .findFirst()
        .orElse(null);
  }

  /** Of one file for each obligor, any will do. */
  private Optional<Path> file(String written) {
    Source source = new Source(model.toAbsolutePath().resolveSibling(""), written);
    if (Schema.placeholders(written).isEmpty()) {
      return Optional.of(source.resolve(written));
    }
    String path = written.replace('\\', '/');
    int split = path.lastIndexOf('/', path.indexOf('{')) + 1;
    Path folder = source.resolve(path.substring(0, split));
    String rest = path.substring(split);
    String pattern =
        Arrays.stream(rest.split("\\{[^{}]*}", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining("[^/]+"));
    try (Stream<Path> files = Files.walk(folder, rest.split("/", -1).length)) {
      return files
          .filter(file -> folder.relativize(file).toString().replace('\\', '/').matches(pattern))
          .findFirst();
    } catch (IOException | UncheckedIOException unreadable) {
      return Optional.empty();
    }
  }
}
