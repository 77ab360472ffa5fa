package org.obligor.governance.internal.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.obligor.language.internal.compile.CompiledModel;
import org.obligor.language.internal.syntax.DocComments;
import org.obligor.language.internal.syntax.Literals;
import org.obligor.language.internal.syntax.ParsedModel;
import org.obligor.language.internal.syntax.Tokenizer;
import org.obligor.model.Approval;
import org.obligor.model.ColumnDefinition;
import org.obligor.model.ColumnRole;
import org.obligor.model.DataSource;
import org.obligor.model.Example;
import org.obligor.model.Exclusion;
import org.obligor.model.Expectation;
import org.obligor.model.Expression;
import org.obligor.model.GradeScale;
import org.obligor.model.Imputation;
import org.obligor.model.Materiality;
import org.obligor.model.ModelElement;
import org.obligor.model.NamedElement;
import org.obligor.model.NamedValue;
import org.obligor.model.PdAssignment;
import org.obligor.model.PdLimit;
import org.obligor.model.PdModel;
import org.obligor.model.RelatedTable;
import org.obligor.model.Requirement;
import org.obligor.model.Scenario;
import org.obligor.model.Scorecard;
import org.obligor.model.ScorecardTerm;
import org.obligor.model.Segment;
import org.obligor.model.Validation;
import org.obligor.model.Valuation;

/** Turns a model without errors into one clause. Where order is free, it leaves no trace. */
final class Declarations {
  /** A decimal point is not among them: declared, it overrules what a file's cells suggest. */
  private static final Set<String> DEFAULT_OPTIONS = Set.of("option part_of_model = false");

  private final CompiledModel model;
  private final ParsedModel parsed;
  private final Formulas formulas;

  Declarations(CompiledModel model) {
    this.model = model;
    parsed = model.parsed();
    formulas = new Formulas(parsed, model.methods());
  }

  Clause all() {
    PdModel root = parsed.root();
    List<Clause> parts = new ArrayList<>();
    parts.add(Clause.of("language", root.getLanguageVersion()));
    parts.add(Clause.of("name", root.getName()));
    parts.add(Clause.of("version", Literals.quote(root.getVersion())));
    parts.addAll(block(root.getElements()));
    if (parts.stream().noneMatch(part -> part.key().equals("roles"))) {
      parts.add(roles());
    }
    List<Validation> blocks =
        root.getElements().stream()
            .filter(Validation.class::isInstance)
            .map(Validation.class::cast)
            .toList();
    parts.add(
        Clause.of(
                "validation",
                block(blocks.stream().flatMap(one -> one.getElements().stream()).toList()))
            .at(0, blocks.stream().map(parsed::doc).collect(Collectors.joining("\n\n"))));
    Prose.Outline outline = Prose.outline(model);
    parts.add(notes(Clause.of("model", List.copyOf(parts)).at(0, parsed.doc(root))));
    outline.passages().stream().map(Declarations::section).forEach(parts::add);
    return Clause.of("model", List.copyOf(parts)).at(0, outline.introduction());
  }

  private static Clause section(Prose.Passage passage) {
    return Clause.prose(
        Literals.quote(Clause.words(passage.heading())),
        "section " + Clause.words(passage.section().title()),
        passage.section().markdown());
  }

  // Such as a comment inside a call: prose, though of no declaration.
  private Clause notes(Clause declared) {
    List<String> docs =
        DocComments.in(parsed.text()).stream()
            .filter(doc -> !DocComments.isSection(doc))
            .map(doc -> Clause.words(doc))
            .sorted()
            .collect(Collectors.toCollection(ArrayList::new));
    claim(declared, docs);
    return Clause.prose("notes", "comment on no declaration", String.join(" ", docs));
  }

  private static void claim(Clause clause, List<String> docs) {
    docs.remove(clause.words());
    clause.parts().forEach(part -> claim(part, docs));
  }

  private List<Clause> block(List<ModelElement> elements) {
    List<Clause> clauses =
        new ArrayList<>(
            each(
                elements.stream().filter(one -> !(one instanceof Validation)).toList(),
                this::element));
    order("segments", names(clauses, "segment")).ifPresent(clauses::add);
    order("adjustments", names(clauses, "adjust")).ifPresent(clauses::add);
    return clauses;
  }

  private static List<String> names(List<Clause> clauses, String kind) {
    return clauses.stream().filter(clause -> clause.kind().equals(kind)).map(Clause::name).toList();
  }

  private static Optional<Clause> order(String things, List<String> names) {
    return names.size() < 2
        ? Optional.empty()
        : Optional.of(Clause.of("order of " + things, String.join(", ", names)));
  }

  private <T extends EObject> List<Clause> each(List<T> objects, Function<T, Clause> reader) {
    return objects.stream()
        .map(object -> reader.apply(object).at(parsed.locate(object).line(), parsed.doc(object)))
        .toList();
  }

  private Clause element(ModelElement element) {
    String text = parsed.textOf(element);
    String keyword = Tokenizer.split(text).get(0).text();
    String key = element instanceof NamedElement named ? keyword + " " + named.getName() : keyword;
    if (element instanceof NamedValue value) {
      return formulas.clause(key, value.getValue());
    }
    if (element instanceof PdAssignment assignment) {
      return formulas.clause(key, assignment.getValue());
    }
    if (element instanceof PdLimit limit) {
      return formulas.clause(key, limit.getValue());
    }
    if (element instanceof Exclusion exclusion) {
      return formulas.clause(key, exclusion.getCondition());
    }
    if (element instanceof Valuation valuation) {
      return formulas.clause(key, valuation.getDate());
    }
    if (element instanceof Requirement requirement) {
      return formulas.factor(key, requirement.getCondition(), List.of()).labelled(key);
    }
    if (element instanceof Approval) {
      return roles();
    }
    String rest = text.substring(Math.min(text.length(), key.length())).strip();
    if (element instanceof Materiality rule) {
      String limit =
          rule.getOperator().getLiteral() + " " + formulas.canonical(rule.getThreshold());
      return Clause.of(key + " " + rule.getMeasure(), limit).labelled(key).shownAs(rest);
    }
    if (element instanceof Example example) {
      return example(example);
    }
    Clause clause = Clause.of(key, parts(element)).shownAs(rest);
    // A sum in another order has other last digits, which can decide a comparison or a rank.
    return element instanceof Scorecard ? clause.inOrder() : clause;
  }

  private Clause roles() {
    return Clause.of(
        "roles", model.governance().roles().stream().sorted().collect(Collectors.joining(", ")));
  }

  private List<Clause> parts(ModelElement element) {
    if (element instanceof DataSource source) {
      return source(source);
    }
    if (element instanceof Scenario scenario) {
      return each(scenario.getOverrides(), one -> formulas.clause(one.getName(), one.getValue()));
    }
    if (element instanceof Scorecard scorecard) {
      return each(scorecard.getTerms(), term -> term(term, scorecard));
    }
    if (element instanceof GradeScale scale) {
      return formulas.bands(scale.getBands());
    }
    if (element instanceof Imputation imputation) {
      return List.of(
          formulas.clause("method", imputation.getMethod()),
          Clause.of("columns", String.join(", ", imputation.getColumns())));
    }
    Segment segment = (Segment) element;
    List<Clause> parts = new ArrayList<>(block(segment.getElements()));
    parts.add(
        segment.getCondition() == null
            ? Clause.of("condition", "(otherwise)").shownAs("otherwise")
            : formulas.clause("condition", segment.getCondition()));
    return parts;
  }

  private Clause term(ScorecardTerm term, Scorecard scorecard) {
    Clause named =
        formulas.factor(
            "factor",
            term.getValue(),
            scorecard.getTerms().stream().map(ScorecardTerm::getValue).toList());
    return Clause.of(
            named.key(),
            List.of(
                formulas.clause("formula", term.getValue()),
                formulas.clause("weight", term.getWeight())))
        .labelled(named.label())
        .shownAs(parsed.textOf(term));
  }

  private Clause example(Example example) {
    List<Clause> parts =
        new ArrayList<>(
            each(
                example.getGivens(),
                given ->
                    formulas.clause(
                        "given " + formulas.canonical(given.getTarget()), given.getValue())));
    parts.addAll(each(example.getExpectations(), this::expectation));
    return Clause.of("example " + Literals.quote(example.getTitle()), parts);
  }

  private Clause expectation(Expectation expectation) {
    Function<Function<Expression, String>, String> text =
        spelling ->
            spelling.apply(expectation.getValue())
                + (expectation.getTolerance() == null
                    ? ""
                    : " within " + spelling.apply(expectation.getTolerance()));
    return Clause.of(
            "expect " + formulas.canonical(expectation.getTarget()),
            text.apply(formulas::canonical))
        .shownAs(text.apply(parsed::textOf));
  }

  private List<Clause> source(DataSource source) {
    List<Clause> parts = new ArrayList<>(each(source.getColumns(), this::column));
    parts.add(Clause.of("file", Literals.quote(source.getFile())));
    each(
            source.getOptions(),
            option -> formulas.clause("option " + option.getName(), option.getValue()))
        .stream()
        .filter(option -> !DEFAULT_OPTIONS.contains(option.canonical()))
        .forEach(parts::add);
    if (source instanceof RelatedTable table) {
      parts.addAll(
          each(
              table.getJoins(),
              join ->
                  join.getValue() == null
                      ? Clause.of("by " + join.getName(), join.getName())
                      : formulas.clause("by " + join.getName(), join.getValue())));
    }
    // It sorts a table's series.
    order(
            "keys",
            source.getColumns().stream()
                .filter(column -> column.getRole() == ColumnRole.KEY)
                .map(ColumnDefinition::getName)
                .toList())
        .ifPresent(parts::add);
    return parts;
  }

  private Clause column(ColumnDefinition column) {
    String form =
        "%s %s (%s) in %s as %s missing (%s) with (%s)"
            .formatted(
                column.getRole().getLiteral(),
                column.getType(),
                formulas.canonical(column.getCategories()),
                Objects.requireNonNullElse(column.getUnit(), "units"),
                Literals.quote(Objects.requireNonNullElse(column.getHeader(), column.getName())),
                formulas.canonical(column.getMissingValues()),
                column.getOptions().stream()
                    .map(option -> option.getName() + ": " + formulas.canonical(option.getValue()))
                    .sorted()
                    .collect(Collectors.joining(", ")));
    String role = column.getRole() == ColumnRole.NONE ? "" : column.getRole().getLiteral() + " ";
    return Clause.of("column " + column.getName(), form)
        .shownAs(role + parsed.textOf(column).split(":", 2)[1].strip());
  }
}
