package org.obligor.language.internal.compile;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.plan.Absent;
import org.obligor.engine.internal.plan.Bin;
import org.obligor.engine.internal.plan.Intervals;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.plan.Type;
import org.obligor.engine.method.Kind;
import org.obligor.model.Band;
import org.obligor.model.Expression;
import org.obligor.model.GradeScale;
import org.obligor.model.IntervalBand;
import org.obligor.model.IntervalLookup;
import org.obligor.model.MissingBand;
import org.obligor.model.SpecialValueBand;

/** Compiles intervals and grades. */
record Bands(Compilation compilation, Context context) {
  Node intervals(IntervalLookup lookup) {
    Expression subject = lookup.getSubject();
    Node value =
        compilation
            .expressions
            .typing()
            .single(
                compilation.expressions.compile(subject, context),
                subject,
                "what intervals look up");
    return compile(lookup, lookup.getBands(), value, compilation.quote(subject));
  }

  /** Grades are checked even if the PD that they grade is broken. */
  Intervals grades(GradeScale scale, Optional<Node> pd) {
    Broken.each(
        scale.getBands(),
        band -> {
          if (band instanceof MissingBand) {
            throw compilation.report.add(
                Code.MISPLACED,
                compilation.keywordOf(band),
                "A row without a PD fails, and gets no grade.",
                "Remove this line.");
          }
          return compilation.expressions.constant(band.getValue(), context, Kind.TEXT, "a grade");
        });
    Intervals grades =
        compile(
            scale,
            scale.getBands(),
            pd.orElseGet(() -> new Absent(Type.PD, Cause.missing("no PD"))),
            "the PD");
    return pd.map(known -> grades).orElseThrow(Broken::new);
  }

  private Intervals compile(EObject owner, List<Band> bands, Node value, String subject) {
    if (bands.isEmpty()) {
      throw compilation.report.add(
          Code.INCOMPLETE,
          compilation.keywordOf(owner),
          "There are no intervals between the braces.",
          "Add lines such as: [0, 50) -> ...");
    }
    List<Bin> bins = Broken.each(bands, band -> bin(band, value, subject));
    compilation
        .expressions
        .typing()
        .common(
            bins.stream().map(Bin::outcome).toList(), bands.stream().map(Band::getValue).toList());
    Intervals intervals = new Intervals(value, bins, compilation.origin(owner));
    compilation.checks.add(new CoverageCheck(compilation, owner, bands, intervals, subject));
    return intervals;
  }

  private Bin bin(Band band, Node value, String subject) {
    Expressions expressions = compilation.expressions;
    Node outcome =
        expressions
            .typing()
            .single(
                expressions.compile(band.getValue(), context),
                band.getValue(),
                "what follows '->'");
    Origin origin = compilation.origin(band);
    Bin bin;
    if (band instanceof IntervalBand interval) {
      if (value.type().kind() != Kind.NUMBER) {
        throw compilation.report.add(
            Code.WRONG_TYPE,
            compilation.at(band),
            "%s is %s, so it lies in no interval.".formatted(subject, value.type().inWords()),
            "List its values instead, as in: \"a\" -> 1");
      }
      List<Node> bounds =
          Broken.each(
              List.of(interval.getLower(), interval.getUpper()),
              bound -> expressions.constant(bound, context, Kind.NUMBER, "a bound"));
      bin =
          new Bin.Between(
              bounds.get(0),
              interval.isLowerIncluded(),
              bounds.get(1),
              interval.isUpperIncluded(),
              outcome,
              origin);
    } else if (band instanceof SpecialValueBand special) {
      Node match =
          expressions.constant(
              special.getMatch(), context, value.type().kind(), "a value of " + subject);
      expressions.typing().among(match, special.getMatch(), value.type().choices(), subject);
      bin = new Bin.Exactly(match, outcome, origin);
    } else {
      bin = new Bin.Missing(outcome, origin);
    }
    compilation.sources.put(bin, band);
    return bin;
  }
}
