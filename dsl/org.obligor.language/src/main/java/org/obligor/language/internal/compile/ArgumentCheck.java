package org.obligor.language.internal.compile;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.obligor.engine.internal.column.Cells;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.column.NumberColumn;
import org.obligor.engine.internal.column.SeriesColumn;
import org.obligor.engine.internal.column.TextColumn;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.run.Constants;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.CallSite;
import org.obligor.engine.method.Kind;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Range;
import org.obligor.language.internal.Location;
import org.obligor.model.Call;
import org.obligor.model.Expression;
import org.obligor.model.TextLiteral;

/** Holds the constant arguments of a call to their ranges, then lets the method check the rest. */
record ArgumentCheck(
    Compilation compilation,
    Call call,
    Method method,
    Map<Argument, Expression> written,
    Map<Argument, Node> nodes)
    implements ValueCheck {
  @Override
  public void run(Constants constants, Report report) {
    Site site = new Site(this, constants, report);
    if (written.keySet().stream().filter(argument -> !site.inRange(argument)).toList().isEmpty()) {
      try {
        method.check(site);
      } catch (RuntimeException | LinkageError e) {
        report.add(
            Code.INVALID_ARGUMENT,
            compilation.nameOf(call),
            "%s broke down while checking this call (%s)."
                .formatted(call.getName(), Words.oneLine(e.toString())),
            "Report this to the method's author.");
      }
    }
  }

  private record Site(ArgumentCheck check, Constants constants, Report report) implements CallSite {
    private Optional<Column> constant(Argument argument) {
      return Optional.ofNullable(check.nodes.get(argument))
          .filter(Node::isConstant)
          .map(constants::column)
          .filter(column -> column.has(0));
    }

    boolean inRange(Argument argument) {
      Column column = constant(argument).orElse(null);
      if (column == null) {
        return true;
      }
      Expression expression = requireNonNull(check.written.get(argument));
      Location place = check.compilation.at(expression);
      Column cells = column instanceof SeriesColumn series ? series.elements() : column;
      for (int i = 0; i < cells.size(); i++) {
        if (cells.has(i)
            && !(argument.kind() == Kind.NUMBER
                ? argument.accepts(cells.numbers()[i])
                : argument.accepts(cells.spell(i)))) {
          String message =
              "'%s' must be %s, not %s."
                  .formatted(argument, argument.validInWords(), Cells.show(cells, i));
          if (argument.range().equals(Range.PROBABILITY)) {
            PdChecks.outOfRange(
                check.compilation, report, expression, "'" + argument + "'", cells.numbers()[i]);
          } else if (expression instanceof TextLiteral) {
            report.misspeltText(
                Code.INVALID_ARGUMENT, place, message, cells.spell(i), argument.choices());
          } else {
            report.add(Code.INVALID_ARGUMENT, place, message, "Give it a valid value.");
          }
          return false;
        }
      }
      return true;
    }

    @Override
    public boolean gives(Argument argument) {
      return check.written.containsKey(argument);
    }

    @Override
    public OptionalDouble number(Argument argument) {
      return constant(argument)
          .filter(NumberColumn.class::isInstance)
          .map(column -> OptionalDouble.of(column.numbers()[0]))
          .orElse(OptionalDouble.empty());
    }

    @Override
    public Optional<String> text(Argument argument) {
      return constant(argument).filter(TextColumn.class::isInstance).map(column -> column.spell(0));
    }

    @Override
    public void reject(Argument argument, String problem, String remedy) {
      Expression expression = check.written.get(argument);
      report.add(
          expression == null ? Code.MISSING_ARGUMENT : Code.INVALID_ARGUMENT,
          expression == null
              ? check.compilation.nameOf(check.call)
              : check.compilation.at(expression),
          problem,
          remedy);
    }
  }
}
