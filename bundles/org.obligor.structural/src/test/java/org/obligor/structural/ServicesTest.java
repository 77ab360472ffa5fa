package org.obligor.structural;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.obligor.engine.method.Method;

class ServicesTest {
  @Test
  void theServiceLoaderFindsEveryMethod() {
    assertThat(ServiceLoader.load(Method.class))
        .extracting(method -> method.declaration().name())
        .containsExactly("merton", "volatility");
  }
}
