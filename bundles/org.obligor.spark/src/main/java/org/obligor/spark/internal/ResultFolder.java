package org.obligor.spark.internal;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.tables.internal.OutputFiles;
import org.obligor.tables.internal.results.ResultFormat;
import scala.Tuple2;

/**
 * Writes the results as a folder of parts, and run.json. Earlier ones stay until these are
 * complete.
 */
final class ResultFolder implements AutoCloseable {
  private final Cluster cluster;
  private final String shown;
  private final ResultFormat format;
  private final FileSystem system;
  private final Path results;
  private final Path record;
  private final Path draft;

  /**
   * @throws DataException if writing would remove an input, or anything but earlier results
   */
  ResultFolder(Cluster cluster, String folder, ResultFormat format, List<String> inputs)
      throws IOException {
    this.cluster = cluster;
    this.format = format;
    shown = folder + "/" + format.fileName();
    Path out = cluster.storage().path(folder);
    system = cluster.storage().system(out);
    results = new Path(out, format.fileName());
    record = new Path(out, "run.json");
    draft = new Path(out, "_draft-" + UUID.randomUUID());
    for (String input : inputs) {
      String read = real(cluster.storage().path(input));
      if (read.startsWith(real(results)) || read.equals(real(record)) || read.equals(real(out))) {
        throw new DataException(
            input, "This is an input, and is not overwritten. Write elsewhere.");
      }
    }
    if (system.exists(results)
        && system.getFileStatus(results).isDirectory()
        && !Arrays.stream(system.listStatus(results))
            .allMatch(
                file ->
                    file.isFile()
                        && file.getPath()
                            .getName()
                            .matches("\\.?(part-\\d+\\.\\w+|_SUCCESS)(\\.crc)?"))) {
      throw new DataException(
          shown,
          "This folder holds more than earlier results, and is not replaced. Write elsewhere.");
    }
  }

  private static String real(Path path) throws IOException {
    return ("file".equals(path.toUri().getScheme())
            ? new File(path.toUri().getPath()).getCanonicalPath().replace('\\', '/')
            : path.toString())
        + "/";
  }

  /** Writes a draft, and gives its SHA-256. */
  String write(Results scored) {
    Results.Shape shape = scored.shape();
    ResultFormat kind = format;
    String parts = new Path(draft, results.getName()).toString();
    scored
        .parts()
        .<String, OutputFiles.Content>mapToPair(
            part ->
                new Tuple2<>(
                    String.format(Locale.ROOT, "part-%06d%s", part._1(), kind.ending()),
                    out -> {
                      List<ResultColumn> columns = shape.unpack(part._2());
                      kind.write(
                          columns,
                          IntStream.range(0, columns.get(0).cells().size()),
                          List.of(),
                          1,
                          out);
                    }))
        .saveAsNewAPIHadoopFile(
            parts,
            String.class,
            OutputFiles.Content.class,
            PartFormat.class,
            cluster.storage().configuration());
    if (cluster.storage().list(parts).size() != scored.parts().getNumPartitions()) {
      throw new DataException(
          shown,
          "Some parts were written where the driver cannot see them. All machines must share this"
              + " folder.");
    }
    return cluster.storage().sha256(cluster.spark(), parts);
  }

  /** run.json goes first and comes last, so it is never there without what it describes. */
  void commit(OutputFiles.Content runRecord) throws IOException {
    try (OutputStream out = system.create(new Path(draft, record.getName()))) {
      runRecord.writeTo(out);
    }
    system.delete(record, false);
    system.delete(results, true);
    for (Path target : List.of(results, record)) {
      if (system.exists(target) || !system.rename(new Path(draft, target.getName()), target)) {
        throw new IOException(target.getName() + " cannot be put in place");
      }
    }
  }

  @Override
  public void close() throws IOException {
    system.delete(draft, true);
  }
}
