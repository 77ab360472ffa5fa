package org.obligor.language.internal.syntax;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;

/** The words that the grammar knows. */
public final class Keywords {
  private static final Set<String> USABLE_AS_NAMES =
      Set.copyOf(
          GrammarUtil.containedKeywords(rule("Name")).stream().map(Keyword::getValue).toList());

  private static final Set<String> ALL =
      Set.copyOf(
          GrammarUtil.getAllKeywords(HeadlessParser.grammar()).stream()
              .filter(word -> Character.isLetter(word.charAt(0)))
              .toList());

  private Keywords() {}

  /** All of them, in alphabetical order. */
  public static Set<String> all() {
    return new TreeSet<>(ALL);
  }

  /** Whether a word can never be a name. */
  public static boolean isReserved(String word) {
    return ALL.contains(word) && !USABLE_AS_NAMES.contains(word);
  }

  /** The keywords that start a declaration at top level, in alphabetical order. */
  static List<String> declarationStarts() {
    return firstKeywords(rule("TopLevelElement")).sorted().toList();
  }

  private static Stream<String> firstKeywords(AbstractRule rule) {
    return rule.getAlternatives() instanceof Alternatives
        ? GrammarUtil.containedRuleCalls(rule).stream()
            .flatMap(call -> firstKeywords(call.getRule()))
        : GrammarUtil.containedKeywords(rule).stream().limit(1).map(Keyword::getValue);
  }

  static AbstractRule rule(String name) {
    return GrammarUtil.findRuleForName(HeadlessParser.grammar(), name);
  }
}
