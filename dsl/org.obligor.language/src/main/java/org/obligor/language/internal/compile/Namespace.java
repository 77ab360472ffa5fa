package org.obligor.language.internal.compile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.plan.Scope;

/** The names of the model, of one segment, or of the validation block. */
final class Namespace {
  private final Compilation compilation;
  private final @Nullable Namespace outer;
  private final Supplier<Scope> scope;
  private final Map<String, Symbol> symbols = new LinkedHashMap<>();

  Namespace(Compilation compilation, @Nullable Namespace outer, Supplier<Scope> scope) {
    this.compilation = compilation;
    this.outer = outer;
    this.scope = scope;
  }

  /** The rows that values declared here are computed for. */
  Scope scope() {
    return scope.get();
  }

  /** A second declaration of a name is reported, and can be compiled but not used. */
  Symbol declare(String name, EObject declaration, Supplier<Binding> work) {
    Optional<Symbol> earlier = find(name);
    Symbol symbol = shadow(name, declaration, work);
    earlier.ifPresent(
        other -> {
          compilation.duplicate("'" + name + "'", other.declaration(), declaration);
          symbols.compute(name, (key, own) -> other);
        });
    return symbol;
  }

  /** Gives a name another meaning in here. */
  Symbol shadow(String name, EObject declaration, Supplier<Binding> work) {
    Symbol symbol =
        new Symbol(
            name,
            declaration,
            new Deferred<>(compilation, name, compilation.nameOf(declaration), work));
    symbols.put(name, symbol);
    return symbol;
  }

  Optional<Symbol> find(String name) {
    Symbol own = symbols.get(name);
    return own != null || outer == null ? Optional.ofNullable(own) : outer.find(name);
  }

  /** All that can be used here. */
  List<String> names() {
    return Stream.concat(
            symbols.keySet().stream(), outer == null ? Stream.empty() : outer.names().stream())
        .toList();
  }

  List<Symbol> own() {
    return List.copyOf(symbols.values());
  }
}
