package org.obligor.statistical.internal.maths;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The terms of a {@link FactorModel}, in this order: the factors, the indicators of each category,
 * and the {@link #products}.
 *
 * @param bends whether each factor adds its position and the square of that
 * @param interactions whether each pair of factors adds the product of their positions
 */
public record Specification(
    List<Factor> factors, List<Category> categories, boolean bends, boolean interactions) {

  /** A term made of the positions of two factors, which may be the same, or of one alone. */
  public record Product(int first, int second, boolean alone) {
    /** Whether it belongs to one factor. */
    public boolean isOwn() {
      return first == second;
    }

    double of(double firstPosition, double secondPosition) {
      return alone ? firstPosition : firstPosition * secondPosition;
    }
  }

  public Specification {
    factors = List.copyOf(factors);
    categories = List.copyOf(categories);
  }

  /** The bends, then the pairs. */
  public List<Product> products() {
    List<Product> products = new ArrayList<>();
    for (int i = 0; bends && i < factors.size(); i++) {
      // Any other factor's position is collinear with its value.
      if (factors.get(i).ranked()) {
        products.add(new Product(i, i, true));
      }
      products.add(new Product(i, i, false));
    }
    for (int i = 0; interactions && i < factors.size(); i++) {
      for (int j = i + 1; j < factors.size(); j++) {
        products.add(new Product(i, j, false));
      }
    }
    return products;
  }

  public List<String> terms() {
    List<String> terms = new ArrayList<>(factors.stream().map(Factor::name).toList());
    for (Category category : categories) {
      IntStream.range(1, category.levels().size()).mapToObj(category::term).forEach(terms::add);
    }
    for (Product product : products()) {
      String first = factors.get(product.first).name();
      terms.add(
          product.alone
              ? "position of " + first
              : first + " × " + factors.get(product.second).name());
    }
    return terms;
  }
}
