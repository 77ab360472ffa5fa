package org.obligor.ide.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.obligor.engine.internal.data.FieldType;
import org.obligor.engine.internal.data.Unit;
import org.obligor.engine.internal.methods.MethodPage;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Imputer;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Result;
import org.obligor.ide.internal.sketch.Construct;
import org.obligor.ide.internal.sketch.Invocation;
import org.obligor.ide.internal.sketch.Mention;
import org.obligor.ide.internal.sketch.Scopes;
import org.obligor.ide.internal.sketch.Statement;
import org.obligor.language.internal.compile.Builtin;
import org.obligor.language.internal.compile.ChangeMeasure;
import org.obligor.language.internal.syntax.Keywords;
import org.obligor.language.internal.syntax.Tokenizer;

/** Works out what can be written at the caret. */
final class Completer {
  private final Caret caret;
  private final Mention standIn;
  private final Scopes scopes;
  private final Signatures signatures;
  private final Offers offers;

  Completer(Caret caret, Methods methods, Offers offers) {
    this.caret = caret;
    this.offers = offers;
    standIn = caret.standIn();
    scopes = new Scopes(caret.sketch());
    signatures = new Signatures(methods, scopes);
  }

  void offer() {
    switch (standIn.role()) {
      case TYPE -> types();
      case UNIT ->
          Arrays.stream(Unit.values())
              .forEach(
                  unit -> offers.add(unit.word(), Completion.Kind.TYPE, Vocabulary.meaning(unit)));
      case MEASURE ->
          Arrays.stream(ChangeMeasure.values())
              .forEach(
                  measure -> offers.add(measure.word(), Completion.Kind.VALUE, measure.meaning()));
      case PORTFOLIO_COLUMN -> unlisted(scopes.portfolioColumns());
      case JOIN, JOIN_COLUMN -> unlisted(Scopes.columns(caret.statement()));
      case MEMBER -> members();
      case CALLED -> callables();
      case ARGUMENT, OPTION -> labels();
      case TEXT -> choices();
      case VALUE -> value();
      case DECLARED, UNKNOWN -> keywords(caret.allowed().orElse(Set.of()));
      default -> {}
    }
  }

  private void types() {
    for (FieldType type : FieldType.values()) {
      offers.add(
          type.word(),
          Completion.Kind.TYPE,
          Vocabulary.meaning(type),
          "",
          Snippet.of(
              type == FieldType.CATEGORY && !caret.next().equals("(")
                  ? "category (\"«a»\", \"«b»\")"
                  : type.word()));
    }
  }

  private void unlisted(Stream<Statement> columns) {
    List<String> listed = caret.statement().mentions(standIn.role()).map(Mention::text).toList();
    names(columns.filter(column -> !listed.contains(column.name())));
  }

  private void members() {
    names(scopes.tables(standIn.subject()).flatMap(Scopes::columns));
    for (Result result : signatures.results(standIn.subject())) {
      offers.add(
          result.name(),
          Completion.Kind.RESULT,
          MethodPage.gives(result),
          result.meaning(),
          Snippet.plain(result.name()));
    }
  }

  private void value() {
    Statement statement = caret.statement();
    Invocation.Slot slot = standIn.slot();
    boolean startsItem = caret.previous().equals("(") || caret.previous().equals(",");
    if (slot != null && slot.name().isEmpty() && startsItem) {
      labels();
      if (!slot.call().named().isEmpty() && !caret.next().equals(",")) {
        return;
      }
    }
    choices();
    if (statement.is(Construct.OVERRIDE) && caret.startsStatement()) {
      names(caret.sketch().file().children(Construct.PARAMETER));
      return;
    }
    if (statement.is(Construct.COLUMN) || (slot != null && isOptions(slot.call()))) {
      return;
    }
    Optional<Set<String>> allowed = caret.allowed();
    boolean isTarget =
        statement.parent().is(Construct.EXAMPLE) && allowed.map(Set::isEmpty).orElse(false);
    // A band starts with a bracket or a literal, never with a name.
    boolean takesName =
        allowed.map(words -> words.contains("true") && !words.contains("missing")).orElse(true);
    if (isTarget && statement.is(Construct.GIVEN)) {
      names(scopes.visibleFrom(statement).filter(Completer::canBeGiven));
    } else if (isTarget || takesName) {
      names(
          scopes
              .visibleFrom(statement)
              .filter(other -> !other.equals(statement) && !other.equals(statement.parent())));
      if (statement.is(Construct.ADJUST)
          || statement.is(Construct.EXPECT)
          || statement.parent().is(Construct.VALIDATION)) {
        new TreeMap<>(Vocabulary.BUILT_IN_VALUES)
            .forEach((name, meaning) -> offers.add(name, Completion.Kind.VALUE, meaning));
      }
    }
    if (allowed.map(words -> words.contains("if")).orElse(true)) {
      callables();
    }
    keywords(allowed.orElse(Set.of()));
  }

  private static boolean canBeGiven(Statement value) {
    return value.is(Construct.COLUMN) || value.is(Construct.PARAMETER) || value.is(Construct.TABLE);
  }

  private static boolean isOptions(Invocation call) {
    return call.callee().role() == Mention.Role.KEYWORD;
  }

  private void names(Stream<Statement> declarations) {
    Hovers hovers = new Hovers(caret.sketch(), scopes, signatures, Optional.empty(), null);
    declarations
        .filter(declaration -> offers.matches(declaration.name()))
        .forEach(
            declaration ->
                offers.add(
                    declaration.name(),
                    switch (declaration.construct()) {
                      case COLUMN -> Completion.Kind.COLUMN;
                      case PARAMETER -> Completion.Kind.PARAMETER;
                      case TABLE -> Completion.Kind.TABLE;
                      default -> Completion.Kind.VALUE;
                    },
                    declaration
                        .first(Mention.Role.TYPE)
                        .map(Mention::text)
                        .orElse(declaration.construct().word()),
                    hovers.declaration(declaration),
                    Snippet.plain(declaration.name())));
  }

  private void callables() {
    boolean imputes = caret.statement().is(Construct.IMPUTE) && standIn.slot() == null;
    for (Method method : signatures.methods().all()) {
      if (method instanceof Imputer == imputes) {
        List<Argument> arguments = method.declaration().arguments();
        List<String> required =
            arguments.stream()
                .filter(argument -> !argument.is(Argument.Trait.OPTIONAL))
                .map(argument -> argument.name() + ": «" + argument.name() + "»")
                .toList();
        boolean onlyFirst = required.size() == 1 && !arguments.get(0).is(Argument.Trait.OPTIONAL);
        callable(
            method.declaration().name(),
            Completion.Kind.METHOD,
            method.declaration().summary(),
            imputes && required.isEmpty()
                ? ""
                : "("
                    + (onlyFirst
                        ? "«" + arguments.get(0).name() + "»"
                        : String.join(", ", required))
                    + ")");
      }
    }
    for (Builtin function : Builtin.values()) {
      if (!imputes && signatures.methods().find(function.word()).isEmpty()) {
        List<String> arguments =
            function.arguments().isEmpty() ? List.of("a", "b") : function.arguments();
        callable(
            function.word(),
            Completion.Kind.FUNCTION,
            function.summary(),
            "(«" + String.join("», «", arguments) + "»)");
      }
    }
  }

  private void callable(String name, Completion.Kind kind, String summary, String brackets) {
    offers.add(
        name,
        kind,
        summary,
        signatures.page(name),
        Snippet.of(caret.next().equals("(") ? name : name + brackets));
  }

  private void labels() {
    Invocation.Slot slot = requireNonNull(standIn.slot());
    Invocation call = slot.call();
    if (isOptions(call)) {
      String owner =
          caret.statement().first(Mention.Role.TYPE).map(Mention::text).orElse(Vocabulary.FILE);
      Vocabulary.OPTIONS.stream()
          .filter(option -> option.owners().contains(owner))
          .forEach(option -> label(call, option.name(), "option", option.meaning()));
    } else if (signatures.methods().find(call.callee().text()).isPresent()) {
      signatures.arguments(call).stream()
          .skip(slot.position())
          .forEach(
              argument ->
                  label(call, argument.name(), MethodPage.takes(argument), argument.meaning()));
    } else {
      Builtin.named(call.callee().text()).stream()
          .flatMap(function -> function.arguments().stream().skip(Math.max(1, slot.position())))
          .forEach(name -> label(call, name, "argument", ""));
    }
  }

  private void label(Invocation call, String name, String detail, String meaning) {
    if (!call.named().contains(name)) {
      offers.add(
          name,
          Completion.Kind.ARGUMENT,
          detail,
          meaning,
          Snippet.plain(caret.next().equals(":") ? name : name + ": "));
    }
  }

  private void choices() {
    Mention subject = standIn.subject();
    Invocation.Slot slot = standIn.slot();
    Stream<String> texts = Stream.empty();
    if (subject != null) {
      texts = textsOf(subject);
    } else if (slot != null && isOptions(slot.call())) {
      texts =
          Vocabulary.OPTIONS.stream()
              .filter(option -> option.name().equals(slot.name()))
              .flatMap(option -> option.choices().stream());
    } else if (slot != null) {
      texts = signatures.argument(slot).stream().flatMap(argument -> argument.choices().stream());
    }
    texts.forEach(text -> offers.addText(text, Completion.Kind.TEXT, ""));
  }

  private Stream<String> textsOf(Mention subject) {
    Statement file = caret.sketch().file();
    if (scopes.isBuiltIn(subject, "segment")) {
      return file.children(Construct.SEGMENT).map(Statement::name);
    }
    if (scopes.isBuiltIn(subject, "grade")) {
      return file.children(Construct.GRADES)
          .flatMap(grades -> grades.mentions(Mention.Role.TEXT))
          .map(Mention::content);
    }
    return Stream.concat(
        scopes.declarations(subject).stream()
            .flatMap(column -> column.mentions(Mention.Role.CATEGORY))
            .map(Mention::content),
        signatures.result(subject).stream().flatMap(result -> result.choices().stream()));
  }

  private void keywords(Set<String> allowed) {
    Set<String> words = Keywords.all();
    words.retainAll(allowed);
    // The grammar would let the next statement start on the same line, but nobody writes so.
    if (!caret.continued().equals(caret.statement())) {
      words.removeIf(
          word ->
              Construct.startedBy(word).isPresent()
                  || Set.of("key", "period", "outcome").contains(word));
    }
    if (!caret.continued().is(Construct.EXPECT)) {
      words.remove("within");
    }
    if (!caret.statement().parent().is(Construct.SEGMENT)) {
      words.remove("pd");
    }
    words.forEach(word -> offers.add(word, Completion.Kind.KEYWORD, ""));
    String lineBreak =
        Tokenizer.lineEndOf(caret.sketch().text())
            + caret.sketch().indentation(caret.replaced().offset());
    for (Template template : Template.values()) {
      if (words.contains(template.keyword)) {
        Snippet snippet = template.snippet(lineBreak);
        offers.add(
            template.name().toLowerCase(Locale.ROOT),
            Completion.Kind.TEMPLATE,
            template.purpose,
            Markdown.code(template.snippet("\n").text()),
            snippet);
      }
    }
  }
}
