package org.obligor.export.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.method.Kind;

/**
 * The obligors from which test rows are derived: some of the portfolio, from its lowest PD to its
 * highest, and mixtures of them with every category and flag.
 */
final class Population {
  /** An obligor, and what the model makes of it. */
  record Member(Obligor obligor, Object segment, boolean hasPd) {}

  private static final int TAKEN = 150;
  private static final int OTHER_PROGRAMS = 6;
  private static final int MIXED = 150;

  private final Program program;
  private final List<Interpreter> outputs;
  private final List<Member> members = new ArrayList<>();
  private final List<List<Object>> choices = new ArrayList<>();

  Population(Program program, Run run) {
    this.program = program;
    List<Reading> readings = program.readings();
    outputs =
        List.of(program.segment(), program.pd(), program.grade()).stream()
            .map(output -> new Interpreter(output, readings))
            .toList();
    double[] pds = run.column(run.plan().pd()).numbers();
    List<Integer> byPd =
        IntStream.range(0, run.size())
            .boxed()
            .sorted(Comparator.comparing(row -> pds[row]))
            .toList();
    List<Integer> rows = spread(byPd, TAKEN);
    List<Column> cells =
        run.data().portfolio().columns(readings.stream().map(Reading::field).toList());
    for (int column = 0; column < cells.size(); column++) {
      Set<Object> values = new LinkedHashSet<>(listed(column));
      rows.stream()
          .filter(cells.get(column)::has)
          .map(cells.get(column)::identity)
          .forEach(values::add);
      choices.add(
          values.isEmpty() ? List.of(anyValue(readings.get(column).field())) : List.copyOf(values));
    }
    // Seeded, so that equal inputs give equal files.
    Random random = new Random(0);
    for (int row : rows) {
      add(
          IntStream.range(0, cells.size())
              .mapToObj(i -> cells.get(i).has(row) ? cells.get(i).identity(row) : pick(i, random))
              .toList());
    }
    for (int i = 0; i < MIXED; i++) {
      add(IntStream.range(0, cells.size()).mapToObj(column -> pick(column, random)).toList());
    }
  }

  /** At most so many, evenly spaced, with the first and the last. */
  static <T> List<T> spread(List<T> all, int most) {
    return all.size() <= most
        ? all
        : IntStream.range(0, most)
            .mapToObj(i -> all.get((int) ((long) i * (all.size() - 1) / (most - 1))))
            .toList();
  }

  private static Object anyValue(Field field) {
    return field.kind() == Kind.TEXT ? "other" : (Object) 1.0;
  }

  private Object pick(int column, Random random) {
    return choices.get(column).get(random.nextInt(choices.get(column).size()));
  }

  /** The values that the model spells out for a column of texts or flags. */
  List<Object> listed(int column) {
    Field field = program.readings().get(column).field();
    if (field.kind() != Kind.TEXT) {
      return field.kind() == Kind.FLAG ? List.of(1.0, 0.0) : List.of();
    }
    if (!field.categories().isEmpty()) {
      return List.copyOf(field.categories());
    }
    Term value = program.readings().get(column).value().term();
    return Term.upstream(program.outputs(), value::equals).stream()
        .filter(term -> term.op == Op.EQUAL && term.operand(0).sort == Term.Sort.TEXT)
        .filter(term -> passesOn(term.operand(0), value) || passesOn(term.operand(1), value))
        .flatMap(term -> term.operands.stream().filter(Term::isConstant).map(Term::datum))
        .distinct()
        .toList();
  }

  private static boolean passesOn(Term text, Term value) {
    return Term.upstream(List.of(text), term -> term.sort != Term.Sort.TEXT).contains(value);
  }

  private void add(List<Object> values) {
    add(new Obligor(values));
  }

  void add(Obligor obligor) {
    members.add(
        new Member(
            obligor, outputs.get(0).of(obligor), !Double.isNaN(outputs.get(1).number(obligor))));
  }

  List<Member> members() {
    return members;
  }

  /**
   * Whether any program should give the same outcome, whatever its last digits and whether or not
   * it allows an overflow.
   */
  boolean isStable(Obligor obligor) {
    List<Object> outcome = outcome(obligor);
    return outputs.stream().noneMatch(output -> output.overflows(obligor))
        && IntStream.rangeClosed(1, OTHER_PROGRAMS)
            .allMatch(
                other ->
                    IntStream.range(0, outputs.size())
                        .allMatch(i -> alike(outcome.get(i), outputs.get(i).of(obligor, other))));
  }

  private static boolean alike(Object a, Object b) {
    return a.equals(b)
        || (a instanceof Double x && b instanceof Double y && Math.abs(x - y) <= 1e-12 * x);
  }

  /** Segment, PD and grade. */
  List<Object> outcome(Obligor obligor) {
    return outputs.stream().map(output -> output.of(obligor)).toList();
  }
}
