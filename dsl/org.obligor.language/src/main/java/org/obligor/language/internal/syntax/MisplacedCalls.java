package org.obligor.language.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.obligor.model.NamePath;
import org.obligor.model.PdmPackage;

/**
 * Finds calls after 'weight' and '->'. The grammar reads "weight f(x)" as the weight f and a next
 * term that starts with (x), which may even be well formed, but is never what was meant.
 */
final class MisplacedCalls {
  private MisplacedCalls() {}

  static List<Mistake> in(EObject root, String text) {
    List<Mistake> mistakes = new ArrayList<>();
    root.eAllContents()
        .forEachRemaining(
            object -> {
              INode node =
                  object instanceof NamePath && endsRow(object)
                      ? NodeModelUtils.getNode(object)
                      : null;
              if (node != null
                  && text.startsWith("(", node.getEndOffset())
                  && !text.startsWith(")", node.getEndOffset() - 1)) {
                mistakes.add(
                    Mistake.between(
                        node.getOffset(),
                        node.getEndOffset(),
                        "A call cannot stand directly after 'weight' or '->'.",
                        "Put the call in round brackets, or add the value that is missing before"
                            + " it."));
              }
            });
    return mistakes;
  }

  private static boolean endsRow(EObject operand) {
    return List.of(PdmPackage.Literals.SCORECARD_TERM__WEIGHT, PdmPackage.Literals.BAND__VALUE)
        .contains(operand.eContainmentFeature());
  }
}
