package org.obligor.ui.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.eclipse.core.runtime.ILog;
import org.junit.jupiter.api.Test;

@WorkbenchTest
class EmptyErrorLogTest {
  @Test
  void failsOnceForAnEntry() throws IOException {
    ILog.get().warn("logged on purpose by a test");

    assertThatThrownBy(() -> new EmptyErrorLog().afterEach(null))
        .hasMessageContaining("logged on purpose");
    assertThat(EmptyErrorLog.takeEntries()).isEmpty();
  }
}
