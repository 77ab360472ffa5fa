package org.obligor.engine.internal.methods;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Estimator;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Imputer;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Statistic;

/** The methods that models can call. */
public final class Methods {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

  private final SortedMap<String, Method> byName = new TreeMap<>();

  /**
   * Takes the methods in any order.
   *
   * @throws IllegalArgumentException with a message for users, if a method breaks the contract or
   *     two share a name
   */
  public Methods(Iterable<? extends Method> methods) {
    for (Method method : methods) {
      Declaration declaration = method.declaration();
      String type = method.getClass().getName();
      if (Stream.of(Formula.class, Estimator.class, Imputer.class, Statistic.class)
              .filter(role -> role.isInstance(method))
              .count()
          != 1) {
        throw new IllegalArgumentException(
            type + " must implement exactly one of Formula, Estimator, Imputer and Statistic.");
      }
      if (declaration.results().isEmpty() != method instanceof Imputer) {
        throw new IllegalArgumentException(
            type + " must declare results, unless it is an Imputer.");
      }
      if (!NAME.matcher(declaration.name()).matches()) {
        throw new IllegalArgumentException(
            type
                + " has a name that no model can spell: "
                + Words.quoted(declaration.name())
                + ".");
      }
      Method other = byName.put(declaration.name(), method);
      if (other != null) {
        throw new IllegalArgumentException(
            "Two methods are called %s: %s and %s."
                .formatted(declaration.name(), other.getClass().getName(), type));
      }
    }
  }

  /** Those that the loader's jars list as services. */
  public static Methods on(ClassLoader loader) {
    return new Methods(ServiceLoader.load(Method.class, loader));
  }

  public Optional<Method> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** By name. */
  public List<Method> all() {
    return List.copyOf(byName.values());
  }

  public List<String> names() {
    return List.copyOf(byName.keySet());
  }
}
