package org.obligor.language.internal.syntax;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;

/**
 * Says why a text is not a model. Each kind of mistake is looked for only if there is none of the
 * kind before, which may have caused it.
 */
final class SyntaxErrors {
  private static final int MOST_REPORTED = 20;

  private SyntaxErrors() {}

  static List<Mistake> of(SourceText source, IParseResult result) {
    List<Mistake> lexical = LexicalMistakes.in(source, MOST_REPORTED);
    if (!lexical.isEmpty()) {
      return lexical;
    }
    EObject root = result.getRootASTElement();
    if (root == null) {
      return GrammarMistakes.in(source, 0, MOST_REPORTED);
    }
    List<Mistake> calls = MisplacedCalls.in(root, source.text());
    if (!result.hasSyntaxErrors()) {
      return Stream.of(
              LanguageVersion.unknown(source).stream(),
              calls.stream(),
              Nesting.ofTree(root).stream())
          .flatMap(mistakes -> mistakes)
          .sorted(Comparator.comparingInt(Mistake::start))
          .toList();
    }
    INode firstError = result.getSyntaxErrors().iterator().next();
    List<Mistake> grammatical =
        GrammarMistakes.in(source, soundUpTo(root, firstError), MOST_REPORTED);
    if (grammatical.isEmpty()) {
      return List.of(unexplained(firstError));
    }
    // Past the first mistake the tree is the parser's guess. Before it, a misplaced call is the
    // likely cause.
    List<Mistake> causes =
        calls.stream().filter(call -> call.start() < grammatical.get(0).start()).toList();
    return causes.isEmpty() ? grammatical : causes;
  }

  // Spares the slow recogniser what the parser has accepted. The last declaration before the error
  // may be the rest of a broken one.
  private static int soundUpTo(EObject root, INode firstError) {
    int error = firstError.getOffset();
    List<Integer> starts =
        root.eContents().stream()
            .map(declaration -> NodeModelUtils.getNode(declaration).getOffset())
            .takeWhile(start -> start < error)
            .toList();
    return starts.size() < 2 ? 0 : starts.get(starts.size() - 2);
  }

  // The parser commits to one reading where the recogniser tries all, so in principle it can refuse
  // more.
  private static Mistake unexplained(INode node) {
    return Mistake.between(
        node.getOffset(),
        node.getEndOffset(),
        "The model cannot be read from here on.",
        "Put round brackets around the parts of this expression.");
  }
}
