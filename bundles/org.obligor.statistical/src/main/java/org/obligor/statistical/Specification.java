package org.obligor.statistical;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The terms of a {@link FactorModel}, in this order: the factors, the indicators of each category,
 * and with interactions the product of each factor's position with that of each later one.
 */
public record Specification(List<Factor> factors, List<Category> categories, boolean interactions) {
  public Specification {
    factors = List.copyOf(factors);
    categories = List.copyOf(categories);
  }

  public List<String> terms() {
    List<String> terms = new ArrayList<>(factors.stream().map(Factor::name).toList());
    for (Category category : categories) {
      IntStream.range(1, category.levels().size()).mapToObj(category::term).forEach(terms::add);
    }
    for (int i = 0; interactions && i < factors.size(); i++) {
      for (int j = i + 1; j < factors.size(); j++) {
        terms.add(factors.get(i).name() + " × " + factors.get(j).name());
      }
    }
    return terms;
  }
}
