package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples' data is what the programs in releng/examples write. */
class SimulatedDataTest extends InProject {
  @ParameterizedTest
  @CsvSource({
    "Climate, climate, 2",
    "Counterparties, counterparties, 7",
    "ListedFirms, listed-firms, 2",
    "MarketSignals, market-signals, 1",
    "PrivateFirms, private-firms, 3"
  })
  void isWrittenAnew(String program, String example, int files) {
    Path source = Project.ROOT.resolve("releng/examples/Simulate" + program + ".java");
    Programs.succeed(
        project.folder(), Programs.JAVA, "-XX:TieredStopAtLevel=1", source.toString(), ".");
    Path shipped = Project.ROOT.resolve("examples").resolve(example);
    assertThat(project.folder().toFile().list())
        .hasSize(files)
        .allSatisfy(
            file ->
                assertThat(project.folder().resolve(file))
                    .hasSameTextualContentAs(shipped.resolve(file), UTF_8));
  }
}
