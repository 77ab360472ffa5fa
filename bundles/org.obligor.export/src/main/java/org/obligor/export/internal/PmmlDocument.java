package org.obligor.export.internal;

import static org.obligor.export.internal.PmmlExpressions.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.obligor.engine.internal.data.Field;
import org.obligor.export.internal.Term.Sort;
import org.obligor.workflow.internal.Tool;

/**
 * A program as PMML 4.4. Its Scorecard and GeneralRegressionModel cannot hold segments, adjustments
 * and the rules for gaps, so derived fields do the work, and a regression passes the PD on.
 */
final class PmmlDocument {
  private final Program program;
  private final Layout layout;
  private final PmmlExpressions expressions;

  private PmmlDocument(Program program) {
    this.program = program;
    layout = new Layout(program);
    expressions = new PmmlExpressions(layout);
  }

  static XmlElement of(Program program, Heading heading) {
    return new PmmlDocument(program).document(heading);
  }

  private XmlElement document(Heading heading) {
    List<XmlElement> derived = new ArrayList<>(layout.named().stream().map(this::derived).toList());
    derived.add(
        typed("DerivedField", free("final_pd"), Sort.NUMBER).with(expressions.use(program.pd())));
    XmlElement model = model(heading);
    return new XmlElement("PMML", "xmlns", "http://www.dmg.org/PMML-4_4", "version", "4.4")
        .with(
            header(heading),
            new XmlElement("DataDictionary")
                .with(program.headers().stream().map(this::dataField))
                .with(typed("DataField", free("pd"), Sort.NUMBER)),
            new XmlElement("TransformationDictionary")
                .with(expressions.functions().stream())
                .with(derived.stream()),
            model);
  }

  /** Inputs and outputs share one set of names, and the file's headers come first. */
  private String free(String name) {
    return program.headers().contains(name) ? free("model_" + name) : name;
  }

  private static XmlElement header(Heading heading) {
    XmlElement header = new XmlElement("Header", "modelVersion", XmlText.prose(heading.version()));
    if (!heading.description().isEmpty()) {
      header.with("description", XmlText.prose(heading.description()));
    }
    return header
        .with(new XmlElement("Application", "name", Tool.NAME, "version", Tool.VERSION))
        .with(
            heading.provenance().stream()
                .map(line -> new XmlElement("Annotation").withText(XmlText.prose(line))));
  }

  private XmlElement dataField(String header) {
    Field field =
        program.readings().stream()
            .filter(reading -> reading.header().equals(header))
            .findFirst()
            .orElseThrow()
            .field();
    return typed("DataField", header, Sort.TEXT)
        .with(
            "displayName",
            field.name()
                + ": "
                + field.type().word()
                + (field.unit() == null ? "" : " in " + field.unit().word()));
  }

  private XmlElement derived(Term term) {
    XmlElement field = typed("DerivedField", layout.name(term), term.sort);
    String source = Layout.source(term);
    return (source.isEmpty() ? field : field.with("displayName", source))
        .with(expressions.define(term));
  }

  private XmlElement model(Heading heading) {
    return new XmlElement(
            "RegressionModel", "modelName", heading.name(), "functionName", "regression")
        .with(
            new XmlElement("MiningSchema")
                .with(
                    program.headers().stream()
                        .map(header -> new XmlElement("MiningField", "name", header)))
                .with(new XmlElement("MiningField", "name", free("pd"), "usageType", "target")),
            new XmlElement("Output")
                .with(
                    Stream.of("segment", "grade", "status")
                        .map(
                            name ->
                                typed("OutputField", free(name), Sort.TEXT)
                                    .with("feature", "transformedValue")
                                    .with(
                                        expressions.use(
                                            program
                                                .outputs()
                                                .get(Program.OUTPUTS.indexOf(name)))))),
            new XmlElement("RegressionTable", "intercept", "0")
                .with(
                    new XmlElement(
                        "NumericPredictor", "name", free("final_pd"), "coefficient", "1")));
  }
}
