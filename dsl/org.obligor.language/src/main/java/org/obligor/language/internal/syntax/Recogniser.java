package org.obligor.language.internal.syntax;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/**
 * Walks the grammar over some tokens, along every reading at once, to find where the last reading
 * ends.
 *
 * <p>ANTLR tells only which prediction failed, often tokens away from the mistake and without what
 * it expected. This works from the same grammar, so the two cannot drift apart. It is far slower,
 * and runs only on text that ANTLR has refused.
 */
final class Recogniser {
  private record Attempt(AbstractRule rule, int index) {}

  /**
   * What surrounds an element of the grammar.
   *
   * @param origin where the declaration starts
   * @param sample how to write the innermost construct
   * @param sampleStart where that construct starts
   * @param described where a rule starts that has been expected by name, so that its first tokens
   *     need not be
   */
  private record Context(int origin, String sample, int sampleStart, int described) {}

  private static final AbstractRule MODEL = Keywords.rule("PdModel");
  private static final AbstractRule DECLARATION = Keywords.rule("TopLevelElement");
  private static final AbstractRule NAME = Keywords.rule("Name");
  private static final Map<String, String> QUOTED = new ConcurrentHashMap<>();

  private final List<Lexeme> tokens;
  private final Map<Attempt, Set<Integer>> ends = new HashMap<>();
  private final Set<String> expected = new LinkedHashSet<>();
  private final Set<String> keywords = new LinkedHashSet<>();
  private int farthest;
  private int origin;
  private Context innermost = new Context(0, Phrases.sample("PdModel").orElseThrow(), -1, -1);

  private Recogniser(List<Lexeme> tokens, int start) {
    this.tokens = tokens;
    farthest = start;
    origin = start;
  }

  /**
   * Reads from the start of the model, or of a later declaration, to the last token. Empty if all
   * is well.
   */
  static Optional<Impasse> read(List<Lexeme> tokens, int start) {
    Recogniser reader = new Recogniser(tokens, start);
    List<AbstractElement> parts = ((Group) MODEL.getAlternatives()).getElements();
    AbstractElement entry = start == 0 ? MODEL.getAlternatives() : parts.get(parts.size() - 1);
    return reader.repeated(entry, Set.of(start), reader.innermost).contains(tokens.size())
        ? Optional.empty()
        : Optional.of(
            new Impasse(
                reader.farthest,
                reader.origin,
                reader.expected,
                reader.keywords,
                reader.innermost.sample));
  }

  // Each of these methods takes the indices at which an element may start, and gives those at which
  // it may end.
  private Set<Integer> repeated(AbstractElement element, Set<Integer> starts, Context context) {
    Set<Integer> reached =
        new TreeSet<>(GrammarUtil.isOptionalCardinality(element) ? starts : Set.of());
    Set<Integer> fresh = starts;
    do {
      Set<Integer> next = new TreeSet<>();
      for (int start : fresh) {
        once(element, start, context).stream().filter(reached::add).forEach(next::add);
      }
      fresh = next;
    } while (!fresh.isEmpty() && GrammarUtil.isMultipleCardinality(element));
    return reached;
  }

  private Set<Integer> once(AbstractElement element, int start, Context context) {
    Set<Integer> reached = Set.of(start);
    if (element instanceof Keyword keyword) {
      return keyword(keyword.getValue(), start, context);
    } else if (element instanceof EnumLiteralDeclaration literal) {
      return keyword(literal.getLiteral().getValue(), start, context);
    } else if (element instanceof RuleCall call) {
      return rule(call.getRule(), start, context);
    } else if (element instanceof Assignment assignment) {
      return repeated(
          assignment.getTerminal(),
          reached,
          describe(Phrases.forFeature(assignment.getFeature()), start, context));
    } else if (element instanceof Group group) {
      for (AbstractElement part : group.getElements()) {
        reached = reached.isEmpty() ? reached : repeated(part, reached, context);
      }
    } else if (element instanceof Alternatives alternatives) {
      reached = new TreeSet<>();
      for (AbstractElement alternative : alternatives.getElements()) {
        reached.addAll(repeated(alternative, Set.of(start), context));
      }
    }
    return reached;
  }

  private Set<Integer> keyword(String keyword, int start, Context context) {
    if (reaches(start, context)) {
      keywords.add(keyword);
      describe(Optional.of(QUOTED.computeIfAbsent(keyword, Mistake::quoted)), start, context);
    }
    return step(start, start < tokens.size() && tokens.get(start).is(keyword));
  }

  private Set<Integer> rule(AbstractRule rule, int start, Context outer) {
    Context placed =
        rule.equals(DECLARATION)
            ? new Context(start, outer.sample, outer.sampleStart, outer.described)
            : outer;
    Context context = describe(Phrases.forRule(rule.getName()), start, placed);
    if (rule.equals(NAME) || rule instanceof TerminalRule) {
      return step(start, start < tokens.size() && matches(rule, tokens.get(start)));
    }
    Attempt attempt = new Attempt(rule, start);
    Set<Integer> known = ends.get(attempt);
    if (known == null) {
      // 'f' starts a call only if a bracket follows, so a call has not begun until then.
      int begun = rule.getName().equals("Call") ? start + 1 : start;
      Optional<String> sample = Phrases.sample(rule.getName());
      Context inner =
          new Context(
              context.origin,
              sample.orElse(context.sample),
              sample.isPresent() ? begun : context.sampleStart,
              context.described);
      known = repeated(rule.getAlternatives(), Set.of(start), inner);
      ends.put(attempt, known);
    }
    return known;
  }

  private static boolean matches(AbstractRule rule, Lexeme token) {
    return rule.equals(NAME)
        ? token.type() == Lexeme.Type.WORD && !Keywords.isReserved(token.text())
        : token.type().name().equals(rule.getName());
  }

  private static Set<Integer> step(int start, boolean matched) {
    return matched ? Set.of(start + 1) : Set.of();
  }

  private Context describe(Optional<String> phrase, int index, Context context) {
    if (phrase.isEmpty() || context.described == index) {
      return context;
    }
    if (reaches(index, context)) {
      expected.add(phrase.get());
    }
    return new Context(context.origin, context.sample, context.sampleStart, index);
  }

  /** Notes that a reading has come this far, and tells whether none has come farther. */
  private boolean reaches(int index, Context context) {
    if (index < farthest) {
      return false;
    }
    if (index > farthest) {
      farthest = index;
      origin = index;
      expected.clear();
      keywords.clear();
      innermost = new Context(0, innermost.sample, -2, -1);
    }
    origin = Math.min(origin, context.origin);
    if (context.sampleStart < index && context.sampleStart > innermost.sampleStart) {
      innermost = context;
    }
    return true;
  }
}
