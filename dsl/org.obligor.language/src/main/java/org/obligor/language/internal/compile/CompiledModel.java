package org.obligor.language.internal.compile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.run.Constants;
import org.obligor.language.internal.Diagnostic;
import org.obligor.language.internal.syntax.ParsedModel;

/**
 * The text of a model, what is wrong with it, and its plan if nothing is. No data is read to make
 * it.
 */
public final class CompiledModel {
  private final Compilation compilation;
  private final PlanBuilder builder;
  private final Optional<Plan> plan;

  private CompiledModel(ParsedModel parsed, Methods methods) {
    compilation = new Compilation(parsed, methods);
    builder = new PlanBuilder(compilation);
    plan = parsed.diagnostics().isEmpty() ? builder.compile() : Optional.empty();
  }

  /** Takes any text, on any thread. */
  public static CompiledModel of(String text, Methods methods) {
    return new CompiledModel(ParsedModel.parse(text), methods);
  }

  public ParsedModel parsed() {
    return compilation.parsed;
  }

  /** Those that the model was compiled with. */
  public Methods methods() {
    return compilation.methods;
  }

  /** Complete only if there is a plan. */
  public Governance governance() {
    return builder.governance();
  }

  /** In the order of the text. While there are syntax errors, only those. */
  public List<Diagnostic> diagnostics() {
    return parsed().diagnostics().isEmpty()
        ? compilation.report.diagnostics()
        : parsed().diagnostics();
  }

  /** Empty if there is an error. */
  public Optional<Plan> plan() {
    return plan;
  }

  /**
   * Every use of a declared name that could be resolved. A place that stands for several
   * declarations occurs once for each.
   */
  public List<Reference> references() {
    return List.copyOf(compilation.references);
  }

  /** The errors that arise if parameters are set to these constants. */
  public synchronized List<Diagnostic> errorsWith(Map<Named, Node> overrides) {
    Report report = new Report();
    builder.checkValues(
        new Constants().with(overrides), report.under("With the parameters as set"));
    return report.diagnostics().stream()
        .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
        .toList();
  }
}
