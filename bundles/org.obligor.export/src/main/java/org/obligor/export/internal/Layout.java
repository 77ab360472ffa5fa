package org.obligor.export.internal;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.obligor.engine.internal.plan.Origin;
import org.obligor.engine.internal.text.Words;

/** Decides which terms get a column or field of their own, and names them. */
final class Layout {
  // Parsers recurse, and people get lost.
  private static final int DEEPEST = 20;
  private static final int LONGEST_NAME = 40;

  private final Map<Term, String> names = new LinkedHashMap<>();

  /** No name is one of the program's headers, in any case. */
  Layout(Program program) {
    List<Term> all = Term.upstream(program.outputs());
    Set<Term> used = new HashSet<>();
    Set<Term> apart = new HashSet<>(program.outputs());
    for (Term term : all) {
      term.operands.stream().filter(operand -> !used.add(operand)).forEach(apart::add);
      if (term.op == Op.TRIM) {
        apart.add(term);
      } else if (term.op == Op.STEPS || term.op == Op.LINE) {
        apart.add(term);
        apart.add(term.operand(0));
      }
    }
    Set<String> taken = new HashSet<>();
    program.headers().forEach(header -> taken.add(header.toLowerCase(Locale.ROOT)));
    Map<String, Integer> counts = new HashMap<>();
    Map<Term, Integer> depths = new HashMap<>();
    for (Term term : all) {
      int depth =
          1 + term.operands.stream().mapToInt(each -> depths.getOrDefault(each, 0)).max().orElse(0);
      if (term.operands.isEmpty() || !(apart.contains(term) || term.named || depth >= DEEPEST)) {
        depths.put(term, depth);
        continue;
      }
      // With its ending, no name is a keyword or an output.
      String stem = stem(term.label.name());
      String name = stem + "_value";
      if (!term.named || !taken.add(name)) {
        do {
          name = stem + "_" + counts.merge(stem, 1, Integer::sum);
        } while (!taken.add(name));
      }
      names.put(term, name);
    }
  }

  private static String stem(String name) {
    String plain =
        name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_").replaceAll("^[_0-9]+|_$", "");
    return plain.isEmpty() ? "x" : plain.substring(0, Math.min(plain.length(), LONGEST_NAME));
  }

  /** Each after those that it needs. */
  Set<Term> named() {
    return names.keySet();
  }

  boolean isNamed(Term term) {
    return names.containsKey(term);
  }

  String name(Term term) {
    return requireNonNull(names.get(term));
  }

  /** "leverage, line 12 of the model" for a value that the model names, and otherwise "". */
  static String source(Term term) {
    Origin origin = term.label.origin();
    return term.named && origin.line() > 0
        ? Words.oneLine(term.label.name()) + ", line " + origin.line() + " of the model"
        : "";
  }
}
