package org.obligor.language.internal.syntax;

import java.util.OptionalInt;
import org.antlr.runtime.RecognitionException;
import org.obligor.language.internal.syntax.ide.contentassist.antlr.internal.InternalPdmLexer;

/** What {@link PdmLexer} is to the parser, for content assist. It needs Xtext's IDE bundle. */
public final class PdmContentAssistLexer extends InternalPdmLexer {
  private static final Terminals TERMINALS =
      new Terminals(
          RULE_WS,
          RULE_SL_COMMENT,
          RULE_ML_COMMENT,
          RULE_ID,
          RULE_NUMBER,
          RULE_DATE,
          RULE_STRING,
          RULE_ANY_OTHER);

  @Override
  public void mTokens() throws RecognitionException {
    OptionalInt terminal = TERMINALS.read(input);
    if (terminal.isPresent()) {
      state.type = terminal.getAsInt();
    } else {
      super.mTokens();
    }
  }
}
