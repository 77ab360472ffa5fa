package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obligor.engine.internal.data.DataException;
import org.obligor.tables.internal.Formats;

/** Seeded mutations. Set the property obligor.mutations for a longer search. */
class DamagedFilesTest extends InProject {
  private static final int ROUNDS = Integer.getInteger("obligor.mutations", 150);

  private static byte[] mutate(byte[] bytes, Random random, int from) {
    if (random.nextInt(10) == 0) {
      return Arrays.copyOf(bytes, random.nextInt(bytes.length));
    }
    byte[] changed = bytes.clone();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      int at = from + random.nextInt(bytes.length - from);
      switch (random.nextInt(4)) {
        case 0 -> changed[at] ^= (byte) (1 << random.nextInt(8));
        case 1 -> changed[at] = (byte) ('0' + random.nextInt(10));
        case 2 -> Arrays.fill(changed, at, Math.min(at + 4, bytes.length), (byte) 0xFF);
        default -> changed[at] = bytes[random.nextInt(bytes.length)];
      }
    }
    return changed;
  }

  /** Empty if it is refused. */
  private Optional<List<List<String>>> read(String name, byte[] bytes, String sheet) {
    try {
      return Optional.of(
          Records.of(Formats.open(project.write(name, bytes).folder().resolve(name), sheet))
              .texts());
    } catch (DataException e) {
      assertThat(e.getMessage()).contains(name).doesNotContain("Exception", "\n").endsWith(".");
      return Optional.empty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "arrow-none",
        "arrow-zstd",
        "arrow-snappy",
        "arrow-lz4",
        "arrow-delta",
        "arrow-int96",
        "pandas"
      })
  void parquetIsReadOrRefused(String sample) throws IOException {
    byte[] bytes = Files.readAllBytes(Records.SAMPLES.resolve(sample + ".parquet"));
    Random random = new Random(8);

    long refused =
        IntStream.range(0, ROUNDS)
            .mapToObj(
                round ->
                    read(
                        "x.parquet",
                        mutate(bytes, random, round % 2 == 0 ? 0 : bytes.length - 1200),
                        null))
            .filter(Optional::isEmpty)
            .count();

    assertThat(refused).isGreaterThan(ROUNDS / 4);
  }

  @Test
  void aDamagedArchiveNeverGivesOtherCells() throws IOException {
    byte[] bytes = Files.readAllBytes(Records.SAMPLES.resolve("openpyxl.xlsx"));
    List<List<String>> sound = read("x.xlsx", bytes, "Firms").orElseThrow();
    Random random = new Random(8);

    for (int round = 0; round < 2 * ROUNDS; round++) {
      assertThat(read("x.xlsx", mutate(bytes, random, 0), "Firms").orElse(sound)).isEqualTo(sound);
    }
  }

  @Test
  void damagedPartsOfAWorkbookAreReadOrRefused() throws IOException {
    Map<String, byte[]> sound =
        Workbooks.parts(Files.readAllBytes(Records.SAMPLES.resolve("openpyxl.xlsx")));
    sound.keySet().removeIf(part -> part.matches(".*(theme|docProps|Content_Types).*"));
    List<String> names = List.copyOf(sound.keySet());
    Random random = new Random(8);
    int refused = 0;

    for (int round = 0; round < 3 * ROUNDS; round++) {
      Map<String, byte[]> parts = new TreeMap<>(sound);
      parts.compute(
          names.get(random.nextInt(names.size())), (name, bytes) -> mutate(bytes, random, 0));
      refused +=
          read("x.xlsx", Workbooks.zip(parts), round % 2 == 0 ? "Firms" : "Grouped").isEmpty()
              ? 1
              : 0;
    }

    assertThat(refused).isGreaterThan(ROUNDS / 2);
  }
}
