package org.obligor.cli.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.methods.MethodPage;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.internal.text.Spelling;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Method;
import org.obligor.language.internal.compile.Builtin;
import org.obligor.workflow.internal.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "methods",
    description = "Lists the methods and functions that models can call, or describes one.")
final class MethodsCommand extends Subcommand {
  enum Format {
    TEXT,
    MARKDOWN
  }

  @CommandLine.Parameters(arity = "0..1", paramLabel = "NAME", description = "The one to describe.")
  private @Nullable String name;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 1,
      description = "text (the default), or markdown for the whole reference.")
  private Format format = Format.TEXT;

  @Override
  public Integer call() {
    Methods methods = methods();
    if (name != null) {
      describe(name, methods);
    } else if (format == Format.MARKDOWN) {
      reference(methods);
    } else {
      TextTable table = new TextTable("<<").row("Method", "");
      methods
          .all()
          .forEach(
              method -> table.row(method.declaration().name(), method.declaration().summary()));
      table.printIfFilled(out());
      out()
          .println(
              "Functions: "
                  + Arrays.stream(Builtin.values())
                      .map(Builtin::word)
                      .sorted()
                      .collect(Collectors.joining(", "))
                  + ".");
      out().println("'obligor methods NAME' describes one.");
    }
    return Exit.FINE;
  }

  private void describe(String wanted, Methods methods) {
    Optional<Method> method = methods.find(wanted);
    if (method.isEmpty()) {
      Builtin builtin =
          Builtin.named(wanted)
              .orElseThrow(
                  () ->
                      new UsageException(
                          "There is no method '"
                              + Words.oneLine(wanted)
                              + "'. "
                              + Spelling.didYouMean(
                                  wanted, methods.names(), "'obligor methods' lists them.")));
      out().println(builtin.usage() + "\n\n" + builtin.summary());
    } else if (format == Format.MARKDOWN) {
      out().print(section(method.get()));
    } else {
      describe(method.get());
    }
  }

  private void describe(Method method) {
    Declaration declared = method.declaration();
    out().println(new MethodPage(method).usage() + "\n\n" + declared.summary());
    part(
        "Arguments",
        declared.arguments().stream()
            .map(
                argument ->
                    argument.name()
                        + " ("
                        + MethodPage.takes(argument)
                        + ")\n    "
                        + argument.meaning()));
    part(
        "Results",
        declared.results().stream()
            .map(
                result ->
                    result.name()
                        + " ("
                        + MethodPage.gives(result)
                        + ")\n    "
                        + result.meaning()));
    part("Formula", declared.formula().lines());
    part("Assumptions", declared.assumptions().stream());
    part("Source", declared.source().lines());
  }

  private void part(String title, Stream<String> items) {
    String text = items.map(item -> "\n  " + item).collect(Collectors.joining());
    if (!text.isEmpty()) {
      out().println("\n" + title + text);
    }
  }

  private static String section(Method method) {
    return "## " + method.declaration().name() + "\n\n" + new MethodPage(method).markdown();
  }

  private void reference(Methods methods) {
    out()
        .print(
            """
            # Methods and functions

            `obligor methods --format markdown` writes this page from the methods' own declarations. Leading arguments may go
            without their names, and a call used as a value stands for its first result.

            | Method | What it does |
            |---|---|
            """);
    methods
        .all()
        .forEach(
            method ->
                out()
                    .print(
                        "| [%1$s](#%1$s) | %2$s |\n"
                            .formatted(
                                method.declaration().name(), method.declaration().summary())));
    methods.all().forEach(method -> out().print("\n" + section(method)));
    out().print("\n## Functions\n\n| Function | Value |\n|---|---|\n");
    Arrays.stream(Builtin.values())
        .forEach(
            builtin ->
                out().print("| `%s` | %s |\n".formatted(builtin.usage(), builtin.summary())));
  }
}
