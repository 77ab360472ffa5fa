package org.obligor.ide.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.FieldType;
import org.obligor.engine.internal.data.Unit;
import org.obligor.engine.internal.methods.MethodPage;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.plan.Type;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.ide.internal.sketch.Construct;
import org.obligor.ide.internal.sketch.Invocation;
import org.obligor.ide.internal.sketch.Mention;
import org.obligor.ide.internal.sketch.Scopes;
import org.obligor.ide.internal.sketch.Sketch;
import org.obligor.ide.internal.sketch.Statement;
import org.obligor.language.internal.compile.ChangeMeasure;

/** Says in Markdown what a word stands for. */
record Hovers(
    Sketch sketch, Scopes scopes, Signatures signatures, Optional<Plan> plan, @Nullable Run run) {
  private static final int LINES_SHOWN = 16;

  /** Empty if there is nothing to say. */
  String about(Mention mention) {
    String word = mention.text();
    Invocation.Slot slot = mention.slot();
    return switch (mention.role()) {
      case CALLED -> signatures.page(word);
      case ARGUMENT ->
          Optional.ofNullable(slot)
              .flatMap(signatures::argument)
              .map(argument -> term(word, MethodPage.takes(argument), argument.meaning()))
              .orElse("");
      case OPTION ->
          only(
              Vocabulary.OPTIONS.stream()
                  .filter(option -> option.name().equals(word))
                  .map(Vocabulary.Option::meaning));
      case MEASURE -> only(ChangeMeasure.named(word).stream().map(ChangeMeasure::meaning));
      case TYPE ->
          only(
              Arrays.stream(FieldType.values())
                  .filter(type -> type.word().equals(word))
                  .map(Vocabulary::meaning));
      case UNIT ->
          only(
              Arrays.stream(Unit.values())
                  .filter(unit -> unit.word().equals(word))
                  .map(Vocabulary::meaning));
      case KEYWORD -> word.equals("pd") || word.equals("grades") ? output(word, mention) : "";
      case MEMBER ->
          signatures
              .result(mention)
              .map(result -> result(mention, result))
              .orElseGet(() -> declarations(mention));
      default ->
          Vocabulary.BUILT_IN_VALUES.containsKey(word) && scopes.isBuiltIn(mention, word)
              ? output(word, mention)
              : declarations(mention);
    };
  }

  private static String only(Stream<String> meanings) {
    return meanings.findFirst().map(Markdown::text).orElse("");
  }

  private static String term(String name, String type, String meaning) {
    return Markdown.blocks("**" + Markdown.text(name) + "**: " + Markdown.text(type), meaning);
  }

  private String result(Mention member, Result result) {
    Mention owner = requireNonNull(member.subject());
    return Markdown.blocks(
        term(result.name(), MethodPage.gives(result), result.meaning()),
        scopes.declarations(owner).stream()
            .map(declaration -> inRun(new PlannedValue(declaration, result.name())))
            .collect(Collectors.joining("\n\n")));
  }

  private String output(String word, Mention mention) {
    String name = word.equals("grades") ? "grade" : word;
    String meaning = Vocabulary.BUILT_IN_VALUES.getOrDefault(name, "");
    // The results hold only the final PD, which is not the one that an adjustment takes in.
    if (run == null || mention.statement().is(Construct.ADJUST)) {
      return meaning;
    }
    Column cells = run.column(ResultColumn.Role.valueOf(name.toUpperCase(Locale.ROOT)));
    return Markdown.blocks(
        meaning, "All segments, as in the results.", Distribution.of(cells, true));
  }

  private String declarations(Mention mention) {
    return scopes.declarations(mention).stream()
        .map(this::declaration)
        .collect(Collectors.joining("\n\n---\n\n"));
  }

  /** Its text, its doc comment, its type and its values. */
  String declaration(Statement declaration) {
    PlannedValue value = new PlannedValue(declaration, "");
    return Markdown.blocks(
        Markdown.code(source(declaration)),
        sketch.doc(declaration),
        plan.flatMap(value::node)
            .map(node -> Markdown.text(type(node.type(), declaration)))
            .orElse(""),
        inRun(value));
  }

  private String inRun(PlannedValue value) {
    return run == null ? "" : value.inRun(run);
  }

  private static String type(Type type, Statement declaration) {
    boolean bounded =
        type.kind() == Kind.NUMBER
            && !type.range().equals(Range.ALL)
            && !type.range().equals(Range.FINITE);
    return "Type: "
        + type.inWords()
        + (type.currency() == null ? "" : " in " + type.currency())
        + (bounded ? ", " + type.range().inWords() : "")
        + (declaration.parent().is(Construct.SEGMENT)
            ? "; in the segment " + declaration.parent().name()
            : "")
        + ".";
  }

  private String source(Statement statement) {
    int end =
        statement.is(Construct.SEGMENT) && statement.brace() >= 0
            ? statement.brace()
            : statement.end();
    List<String> lines =
        (sketch.indentation(statement.offset()) + sketch.text().substring(statement.offset(), end))
            .stripIndent()
            .lines()
            .toList();
    return lines.stream().limit(LINES_SHOWN).collect(Collectors.joining("\n"))
        + (lines.size() > LINES_SHOWN ? "\n  …" : "");
  }
}
