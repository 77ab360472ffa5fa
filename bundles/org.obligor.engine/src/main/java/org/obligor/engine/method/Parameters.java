package org.obligor.engine.method;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a step has learned: named numbers and texts, single or in arrays. Immutable, and stored as
 * it is in the fit file.
 */
public final class Parameters {
  /** Nothing learned. */
  public static final Parameters NONE = new Parameters(Map.of());

  private final Map<String, Object> values;

  private Parameters(Map<String, Object> values) {
    this.values = values;
  }

  public Parameters with(String name, double value) {
    return put(name, value);
  }

  public Parameters with(String name, double[] array) {
    return put(name, array.clone());
  }

  public Parameters with(String name, String value) {
    return put(name, value);
  }

  public Parameters with(String name, List<String> texts) {
    return put(name, texts.toArray(String[]::new));
  }

  private Parameters put(String name, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(values);
    more.put(name, value);
    return new Parameters(more);
  }

  /** In the order in which they were added. */
  public List<String> names() {
    return List.copyOf(values.keySet());
  }

  /** A Double, a String, a {@code double[]} or a {@code String[]}. */
  public Object value(String name) {
    Object value = get(name, Object.class);
    if (value instanceof double[] array) {
      return array.clone();
    }
    return value instanceof String[] array ? array.clone() : value;
  }

  public double number(String name) {
    return get(name, Double.class);
  }

  public double[] numbers(String name) {
    return get(name, double[].class).clone();
  }

  public String text(String name) {
    return get(name, String.class);
  }

  public List<String> texts(String name) {
    // In a file, an empty array of texts looks like one of numbers.
    return values.get(name) instanceof double[] array && array.length == 0
        ? List.of()
        : List.of(get(name, String[].class));
  }

  private <T> T get(String name, Class<T> type) {
    Object value = values.get(name);
    if (!type.isInstance(value)) {
      throw new MethodException(
          "the fitted parameter " + name + " is missing or of the wrong type");
    }
    return type.cast(value);
  }
}
