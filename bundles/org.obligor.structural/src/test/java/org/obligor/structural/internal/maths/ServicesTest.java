package org.obligor.structural.internal.maths;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.obligor.engine.method.Method;

class ServicesTest {
  @Test
  void theServiceLoaderFindsEveryMethod() {
    assertThat(ServiceLoader.load(Method.class))
        .filteredOn(method -> method.getClass().getName().startsWith("org.obligor.structural."))
        .extracting(method -> method.declaration().name())
        .containsExactlyInAnyOrder(
            "merton",
            "merton_iterative",
            "merton_duan",
            "merton_naive",
            "black_cox",
            "volatility",
            "jump_diffusion",
            "deviation",
            "climate_merton",
            "carbon_shock",
            "carbon_rate",
            "carbon_path",
            "carbon_present_value",
            "carbon_price_margin",
            "scenario_impact",
            "financed_emissions",
            "distance_to_pd",
            "industry_shift",
            "country_risk",
            "banking_risk",
            "sovereign_blend",
            "size_scaling",
            "letter_score",
            "term_structure");
  }
}
