package org.obligor.language.internal.syntax;

import java.io.StringReader;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ITokenToStringConverter;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.obligor.language.internal.syntax.parser.antlr.PdmAntlrTokenFileProvider;
import org.obligor.language.internal.syntax.parser.antlr.PdmParser;
import org.obligor.language.internal.syntax.services.PdmGrammarAccess;
import org.obligor.model.PdmPackage;

/**
 * The generated parser, put together without Guice. Making Xtext's injector takes longer than all
 * the rest of checking a model. The parser keeps no state between calls, so threads share it.
 */
final class HeadlessParser extends PdmParser {
  private static final HeadlessParser INSTANCE = new HeadlessParser();

  private HeadlessParser() {
    register(XtextPackage.eINSTANCE);
    register(PdmPackage.eINSTANCE);
    setGrammarAccess(
        new PdmGrammarAccess(
            new GrammarProvider(
                HeadlessParser.class.getPackageName() + ".Pdm", HeadlessParser::grammarResources)));
    DefaultEcoreElementFactory elements =
        new DefaultEcoreElementFactory() {
          private final ITokenToStringConverter converter = new AntlrTokenToStringConverter();

          @Override
          protected Object getTokenAsStringIfPossible(Object token) {
            return converter.getTokenAsStringIfPossible(token);
          }
        };
    elements.setConverterService(new PdmValueConverters());
    setElementFactory(elements);
    AntlrTokenDefProvider tokens = new AntlrTokenDefProvider();
    tokens.setAntlrTokenFileProvider(new PdmAntlrTokenFileProvider());
    setTokenDefProvider(tokens);
    setLexerProvider(PdmLexer::new);
    setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
    setUnorderedGroupHelper(IUnorderedGroupHelper.Null::new);
  }

  static IParseResult read(String text) {
    return INSTANCE.parse(new StringReader(text));
  }

  static Grammar grammar() {
    return INSTANCE.getGrammarAccess().getGrammar();
  }

  /** The stored grammar refers to its metamodels by their URIs. */
  static void register(EPackage metamodel) {
    EPackage.Registry.INSTANCE.put(metamodel.getNsURI(), metamodel);
  }

  private static XtextResourceSet grammarResources() {
    XtextResourceSet resources = new XtextResourceSet();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    return resources;
  }

  @Override
  protected NodeModelBuilder createNodeModelBuilder() {
    return new NodeModelBuilder();
  }
}
