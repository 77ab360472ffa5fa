package org.obligor.language.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.stream.Stream;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.Lexer;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.junit.jupiter.api.Test;

/** What editors use must read a model as the command line does. */
class PdmStandaloneSetupTest {
  private final String text = SampleModels.named("corners") + "let a = 2015-1 + 1000-cost";

  @Test
  void theInjectedParserBuildsTheSameModel() {
    IParser parser =
        new PdmStandaloneSetup().createInjectorAndDoEMFRegistration().getInstance(IParser.class);
    IParseResult result = parser.parse(new StringReader(text));
    assertThat(result.getSyntaxErrors()).isEmpty();
    assertThat(EcoreUtil.equals(result.getRootASTElement(), ParsedModel.parse(text).root()))
        .isTrue();
  }

  @Test
  void theLexerCutsWhereTheTokenizerDoes() {
    List<String> pieces = Tokenizer.split(text).stream().map(Lexeme::text).toList();
    assertThat(cut(new PdmLexer())).isEqualTo(pieces);
  }

  private List<String> cut(Lexer lexer) {
    lexer.setCharStream(new ANTLRStringStream(text));
    return Stream.generate(lexer::nextToken)
        .takeWhile(token -> token.getType() != Token.EOF)
        .map(Token::getText)
        .toList();
  }
}
