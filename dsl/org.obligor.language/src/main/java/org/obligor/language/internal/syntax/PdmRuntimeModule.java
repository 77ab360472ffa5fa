package org.obligor.language.internal.syntax;

import com.google.inject.Binder;
import com.google.inject.Provider;
import com.google.inject.name.Names;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.impl.Serializer;
import org.obligor.language.internal.syntax.parser.antlr.internal.InternalPdmLexer;

/**
 * The language's parts, for Xtext's editor services. {@link HeadlessParser} joins the same ones by
 * hand.
 */
public class PdmRuntimeModule extends AbstractPdmRuntimeModule {
  // No serializer is generated, but every Xtext resource asks for one. This one works from the
  // grammar alone.
  @Override
  public Class<? extends ISerializer> bindISerializer() {
    return Serializer.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return PdmValueConverters.class;
  }

  @Override
  public Class<? extends Lexer> bindLexer() {
    return PdmLexer.class;
  }

  @Override
  public Provider<InternalPdmLexer> provideInternalPdmLexer() {
    return PdmLexer::new;
  }

  @Override
  public void configureRuntimeLexer(Binder binder) {
    binder.bind(Lexer.class).annotatedWith(Names.named(LexerBindings.RUNTIME)).to(PdmLexer.class);
  }
}
