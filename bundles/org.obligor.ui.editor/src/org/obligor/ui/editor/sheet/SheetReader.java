package org.obligor.ui.editor.sheet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.language.internal.syntax.Lexeme;
import org.obligor.language.internal.syntax.Literals;
import org.obligor.language.internal.syntax.ParsedModel;
import org.obligor.model.Band;
import org.obligor.model.Call;
import org.obligor.model.CallArgument;
import org.obligor.model.Expression;
import org.obligor.model.Floor;
import org.obligor.model.GradeScale;
import org.obligor.model.IntervalLookup;
import org.obligor.model.ModelElement;
import org.obligor.model.ModelParameter;
import org.obligor.model.NamePath;
import org.obligor.model.NamedValue;
import org.obligor.model.NumberLiteral;
import org.obligor.model.PdAssignment;
import org.obligor.model.PdLimit;
import org.obligor.model.PdmPackage;
import org.obligor.model.Scorecard;
import org.obligor.model.Segment;
import org.obligor.model.TextLiteral;
import org.obligor.model.Validation;
import org.obligor.ui.editor.sheet.Sheet.Heading;
import org.obligor.ui.editor.sheet.Sheet.Row;

/** Lays a model's segments, weights, intervals, arguments, limits and parameters out as tables. */
record SheetReader(ParsedModel model) {
  /** In the order in which a PD comes about, then the details. A table without rows is left out. */
  List<Sheet> sheets() {
    return Stream.of(
            Stream.of(segments()),
            all(Scorecard.class).map(this::scorecard),
            all(IntervalLookup.class).map(this::intervals),
            Stream.of(limits()),
            all(GradeScale.class).map(this::grades),
            Stream.of(parameters()),
            all(Call.class).filter(SheetReader::hasTable).map(this::arguments))
        .flatMap(sheets -> sheets)
        .filter(sheet -> !sheet.rows().isEmpty())
        .toList();
  }

  private Sheet segments() {
    Stream<Row> topLevel =
        pds(model.root().getElements())
            .map(
                pd ->
                    row(
                        pd,
                        new Cell.Fixed("Whole model"),
                        new Cell.Fixed(""),
                        cell(pd.getValue())));
    return new Sheet(
        "Segments",
        List.of(new Heading("Segment", 25), new Heading("Condition", 37), new Heading("PD", 38)),
        Stream.concat(all(Segment.class).map(this::segment), topLevel).toList(),
        Optional.empty());
  }

  private Row segment(Segment segment) {
    return row(
        segment,
        new Cell.Fixed(segment.getName()),
        segment.getCondition() == null ? new Cell.Fixed("otherwise") : cell(segment.getCondition()),
        pds(segment.getElements())
            .findFirst()
            .map(pd -> cell(pd.getValue()))
            .orElse(new Cell.Fixed("")));
  }

  private static Stream<PdAssignment> pds(List<ModelElement> elements) {
    return elements.stream().filter(PdAssignment.class::isInstance).map(PdAssignment.class::cast);
  }

  private Sheet scorecard(Scorecard scorecard) {
    Row total =
        new Row(
            Stretch.of(model.locate(scorecard, PdmPackage.Literals.NAMED_ELEMENT__NAME)),
            List.of(new Cell.Fixed("Sum"), new Cell.Fixed(sum(scorecard))),
            true);
    return new Sheet(
        "Scorecard " + scorecard.getName() + inSegment(scorecard),
        List.of(new Heading("Factor", 70), new Heading("Weight", 30)),
        Stream.concat(
                scorecard.getTerms().stream()
                    .map(term -> row(term, cell(term.getValue()), cell(term.getWeight()))),
                Stream.of(total))
            .toList(),
        Optional.of(stretch(scorecard)));
  }

  private String sum(Scorecard scorecard) {
    List<Optional<BigDecimal>> weights =
        scorecard.getTerms().stream().map(term -> number(term.getWeight())).toList();
    return weights.stream().anyMatch(Optional::isEmpty)
        ? "by formula"
        : Numbers.percent(
            weights.stream().flatMap(Optional::stream).mapToDouble(BigDecimal::doubleValue).sum());
  }

  /** The value of a number, or of a parameter that is set to one. */
  private Optional<BigDecimal> number(Expression weight) {
    if (weight instanceof NamePath path && path.getNames().size() == 1) {
      return all(ModelParameter.class)
          .filter(parameter -> parameter.getName().equals(path.getNames().get(0)))
          .findFirst()
          .flatMap(parameter -> literal(parameter.getValue()));
    }
    return literal(weight);
  }

  private static Optional<BigDecimal> literal(Expression value) {
    return value instanceof NumberLiteral number
        ? Optional.of(Literals.number(number.getText()))
        : Optional.empty();
  }

  private Sheet intervals(IntervalLookup lookup) {
    String result = "Value";
    if (lookup.eContainer() instanceof PdAssignment) {
      result = "PD";
    } else if (lookup.eContainer() instanceof NamedValue named) {
      result = named.getName();
    }
    return new Sheet(
        "Intervals of " + model.textOf(lookup.getSubject()) + inSegment(lookup),
        List.of(new Heading("Interval", 55), new Heading(result, 45)),
        lookup.getBands().stream()
            .map(band -> row(band, interval(band), cell(band.getValue())))
            .toList(),
        Optional.of(stretch(lookup)));
  }

  /**
   * A call with named arguments, such as a curve's floor, that is a step towards the PD by itself.
   */
  private static boolean hasTable(Call call) {
    return (call.eContainer() instanceof PdAssignment || call.eContainer() instanceof NamedValue)
        && EcoreUtil2.getContainerOfType(call, Validation.class) == null
        && named(call).findAny().isPresent();
  }

  private static Stream<CallArgument> named(Call call) {
    return call.getArguments().stream().filter(argument -> argument.getName() != null);
  }

  private Sheet arguments(Call call) {
    String result = call.eContainer() instanceof NamedValue named ? named.getName() : "pd";
    return new Sheet(
        result + " = " + call.getName() + "(…)" + inSegment(call),
        List.of(new Heading("Argument", 45), new Heading("Value", 55)),
        named(call)
            .map(
                argument ->
                    row(argument, new Cell.Fixed(argument.getName()), cell(argument.getValue())))
            .toList(),
        Optional.of(stretch(call)));
  }

  private Sheet grades(GradeScale scale) {
    return new Sheet(
        "Grades",
        List.of(new Heading("PD", 55), new Heading("Grade", 45)),
        scale.getBands().stream().map(band -> row(band, interval(band), grade(band))).toList(),
        Optional.of(stretch(scale)));
  }

  private Cell grade(Band band) {
    return band.getValue() instanceof TextLiteral name
        ? new Cell.Editable(name.getValue(), stretch(name), true)
        : cell(band.getValue());
  }

  /** All that stands before the arrow. */
  private Cell interval(Band band) {
    int start = stretch(band).offset();
    List<Lexeme> tokens =
        new Stretch(start, stretch(band.getValue()).offset())
            .lexemes(model.text()).stream().filter(lexeme -> !lexeme.isHidden()).toList();
    String whole = model.textOf(band);
    int arrow = whole.lastIndexOf("->", whole.length() - model.textOf(band.getValue()).length());
    return new Cell.Editable(
        whole.substring(0, arrow).strip(),
        new Stretch(start, tokens.get(tokens.size() - 2).end()),
        false);
  }

  private Sheet limits() {
    return new Sheet(
        "Floors and ceilings",
        List.of(new Heading("Applies to", 35), new Heading("Limit", 25), new Heading("PD", 40)),
        all(PdLimit.class)
            .map(
                limit ->
                    row(
                        limit,
                        new Cell.Fixed(
                            segmentOf(limit).map(Segment::getName).orElse("Whole model")),
                        new Cell.Fixed(limit instanceof Floor ? "floor" : "ceiling"),
                        cell(limit.getValue())))
            .toList(),
        Optional.empty());
  }

  private Sheet parameters() {
    return new Sheet(
        "Parameters",
        List.of(new Heading("Parameter", 55), new Heading("Value", 45)),
        all(ModelParameter.class)
            .map(each -> row(each, new Cell.Fixed(each.getName()), cell(each.getValue())))
            .toList(),
        Optional.empty());
  }

  private Cell cell(Expression value) {
    String text = model.textOf(value);
    // Named arguments and intervals are edited in tables of their own.
    if (value instanceof Call call && hasTable(call)) {
      return new Cell.Fixed(text);
    }
    return value instanceof IntervalLookup
            || !EcoreUtil2.getAllContentsOfType(value, IntervalLookup.class).isEmpty()
        ? new Cell.Fixed(text.replaceFirst("\\{.*\\}", "{…}"))
        : new Cell.Editable(text, stretch(value), false);
  }

  private Row row(EObject object, Cell... cells) {
    return new Row(stretch(object), List.of(cells), false);
  }

  private Stretch stretch(EObject object) {
    return Stretch.of(model.locate(object));
  }

  private static String inSegment(EObject object) {
    return segmentOf(object).map(segment -> " in " + segment.getName()).orElse("");
  }

  private static Optional<Segment> segmentOf(EObject object) {
    return Optional.ofNullable(EcoreUtil2.getContainerOfType(object, Segment.class));
  }

  private <T extends EObject> Stream<T> all(Class<T> type) {
    return EcoreUtil2.getAllContentsOfType(model.root(), type).stream();
  }
}
