package org.obligor.language.internal.syntax;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;

/** Takes the quotes off strings. Every other token goes into the model as written. */
public final class PdmValueConverters implements IValueConverterService {
  @Override
  public @Nullable Object toValue(@Nullable String token, String rule, @Nullable INode node) {
    // While it recovers from an error, the parser passes tokens that it has made up.
    return token != null && isString(rule) && token.startsWith("\"")
        ? Literals.string(token)
        : token;
  }

  @Override
  public String toString(Object value, String rule) {
    return isString(rule) ? Literals.quote(value.toString()) : value.toString();
  }

  private static boolean isString(String rule) {
    return rule.endsWith("STRING");
  }
}
