package org.obligor.language.internal.format;

import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.obligor.language.internal.Location;
import org.obligor.language.internal.syntax.Lexeme;
import org.obligor.language.internal.syntax.ParsedModel;
import org.obligor.model.Band;
import org.obligor.model.Call;
import org.obligor.model.ColumnDefinition;
import org.obligor.model.Expectation;
import org.obligor.model.Given;
import org.obligor.model.ModelElement;
import org.obligor.model.ParameterOverride;
import org.obligor.model.PdmPackage;
import org.obligor.model.ScorecardTerm;
import org.obligor.model.UnaryOperation;

/**
 * What the layout needs to know about tokens and cannot see in their spelling, since a keyword may
 * be a name.
 */
final class Landmarks {
  private static final int MODEL_KEYWORD = 2;

  private final BitSet statements = new BitSet();
  private final BitSet paragraphs = new BitSet();
  private final BitSet signs = new BitSet();
  private final BitSet callees = new BitSet();

  Landmarks(ParsedModel parsed, List<Lexeme> lexemes) {
    List<Lexeme> tokens = lexemes.stream().filter(lexeme -> !lexeme.isHidden()).toList();
    NavigableMap<Integer, Lexeme> byOffset = new TreeMap<>();
    tokens.forEach(token -> byOffset.put(token.offset(), token));
    statements.set(tokens.get(0).offset());
    statements.set(tokens.get(MODEL_KEYWORD).offset());
    paragraphs.set(tokens.get(MODEL_KEYWORD).offset());
    parsed.root().eAllContents().forEachRemaining(object -> mark(object, parsed, byOffset));
    boolean afterBlock = true;
    for (ModelElement declaration : parsed.root().getElements()) {
      Location place = parsed.locate(declaration);
      boolean block = parsed.text().charAt(place.offset() + place.length() - 1) == '}';
      paragraphs.set(place.offset(), block || afterBlock);
      afterBlock = block;
    }
  }

  private void mark(EObject object, ParsedModel parsed, NavigableMap<Integer, Lexeme> byOffset) {
    if (object instanceof ModelElement
        || object instanceof ColumnDefinition
        || object instanceof ScorecardTerm
        || object instanceof Band
        || object instanceof ParameterOverride) {
      statements.set(parsed.locate(object).offset());
    } else if (object instanceof Given || object instanceof Expectation) {
      Lexeme before = byOffset.lowerEntry(parsed.locate(object).offset()).getValue();
      statements.set(before.offset(), !before.is(","));
    } else if (object instanceof UnaryOperation) {
      int operator = parsed.locate(object, PdmPackage.Literals.UNARY_OPERATION__OPERATOR).offset();
      signs.set(operator, !parsed.text().startsWith("not", operator));
    } else if (object instanceof Call) {
      callees.set(parsed.locate(object, PdmPackage.Literals.CALL__NAME).offset());
    }
  }

  /**
   * Whether a token starts a declaration, a column, a row or anything else that has a line of its
   * own.
   */
  boolean startsStatement(Lexeme token) {
    return statements.get(token.offset());
  }

  /** Whether a blank line sets a token, with its comments, apart from what is above. */
  boolean startsParagraph(Lexeme token) {
    return paragraphs.get(token.offset());
  }

  /** Whether two tokens on one line have no space between them. */
  boolean touch(Lexeme left, Lexeme right) {
    return signs.get(left.offset())
        || (callees.get(left.offset()) && right.is("("))
        || List.of("(", "[", ".").contains(left.text())
        || List.of(")", "]", "}", ".", ",", ":").contains(right.text());
  }
}
