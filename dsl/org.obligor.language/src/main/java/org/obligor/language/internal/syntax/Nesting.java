package org.obligor.language.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * Limits the depth of a model, so that the parser and everything after it can recurse without fear
 * for the stack.
 */
final class Nesting {
  private static final int MOST_BRACKETS = 50;
  private static final int MOST_LEVELS = 400;

  private record Level(EObject object, int depth) {}

  private Nesting() {}

  static Optional<Mistake> ofBrackets(List<Lexeme> tokens) {
    int depth = 0;
    for (Lexeme token : tokens) {
      depth = Math.max(0, depth + Brackets.depthChange(token));
      if (depth > MOST_BRACKETS) {
        return Optional.of(tooDeep(token.offset(), token.end()));
      }
    }
    return Optional.empty();
  }

  /** A long sum is deep too, though the parser reads it in a loop. */
  static Optional<Mistake> ofTree(EObject root) {
    for (EObject declaration : root.eContents()) {
      Deque<Level> pending = new ArrayDeque<>(List.of(new Level(declaration, 1)));
      while (!pending.isEmpty()) {
        Level level = pending.pop();
        if (level.depth > MOST_LEVELS) {
          INode keyword =
              NodeModelUtils.findLeafNodeAtOffset(
                  NodeModelUtils.getNode(root), NodeModelUtils.getNode(declaration).getOffset());
          return Optional.of(tooDeep(keyword.getOffset(), keyword.getEndOffset()));
        }
        level.object.eContents().forEach(child -> pending.push(new Level(child, level.depth + 1)));
      }
    }
    return Optional.empty();
  }

  static Mistake tooDeep(int start, int end) {
    return Mistake.between(
        start,
        end,
        "An expression is too long or nested too deeply.",
        "Give its parts names with 'let'.");
  }
}
