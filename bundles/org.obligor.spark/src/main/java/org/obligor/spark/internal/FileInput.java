package org.obligor.spark.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.data.Selection;
import org.obligor.tables.internal.Formats;
import org.obligor.tables.internal.InputFile;
import org.obligor.tables.internal.Source;
import org.obligor.workflow.internal.ModelFile;

/** A CSV or Parquet file, or a folder of them. */
final class FileInput implements Input {
  private final Cluster cluster;
  private final String place;
  private final List<Storage.Stored> listed;
  private final List<FilePiece> cut;

  private FileInput(
      Cluster cluster, String place, List<Storage.Stored> listed, List<FilePiece> cut) {
    this.cluster = cluster;
    this.place = place;
    this.listed = listed;
    this.cut = cut;
  }

  /** Where the model says, unless another place is given. */
  static FileInput of(Cluster cluster, ModelFile model, Schema schema, @Nullable String other) {
    String path = other != null ? other : schema.path();
    if (path.equals(Formats.STANDARD_INPUT)
        || (Selection.database(path).isPresent() && schema.selection().query() != null)) {
      throw new DataException(
          path,
          "Spark reads "
              + schema.name()
              + " from CSV, Parquet or a DataFrame only. Name a file with --data.");
    }
    String place =
        Storage.isAddress(path)
            ? path
            : new Source(other != null ? Path.of("") : model.folder(), path)
                .resolve(path)
                .toString();
    List<Storage.Stored> listed = cluster.storage().list(place);
    // Spark itself writes an empty file for a partition without rows.
    boolean someFilled = listed.stream().anyMatch(file -> file.size() > 0);
    return new FileInput(
        cluster,
        place,
        listed,
        listed.stream()
            .filter(file -> file.size() > 0 || !someFilled)
            .flatMap(
                file ->
                    FilePiece.cut(cluster.storage(), file, cluster.pieceBytes(), schema.fields())
                        .stream())
            .toList());
  }

  @Override
  public String file() {
    return place;
  }

  @Override
  public String fileOf(int piece) {
    return cut.get(piece).file().shown();
  }

  @Override
  public JavaRDD<Piece> pieces() {
    Storage storage = cluster.storage();
    return cluster
        .spark()
        .parallelize(new ArrayList<>(cut.stream().map(Wire::pack).toList()), cut.size())
        .map(packed -> sink -> Wire.unpack(packed, FilePiece.class).read(storage, sink));
  }

  // A cut may have gone through a quoted line break. If not, the whole file gives the true message.
  @Override
  public Optional<Input> uncut(List<Integer> faulty) {
    Set<Storage.Stored> files =
        faulty.stream()
            .map(cut::get)
            .filter(piece -> piece.lead() > 0)
            .map(FilePiece::file)
            .collect(Collectors.toSet());
    return files.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new FileInput(
                cluster,
                place,
                listed,
                cut.stream()
                    .map(
                        piece ->
                            files.contains(piece.file()) ? FilePiece.whole(piece.file()) : piece)
                    .distinct()
                    .toList()));
  }

  /** After all reading, so that the digest is of what was read. */
  InputFile describe(String table, int rows) {
    String sha256 = cluster.storage().sha256(cluster.spark(), place);
    if (!cluster.storage().list(place).equals(listed)) {
      throw new DataException(place, "The file changed while it was read. Try again.");
    }
    return new InputFile(table, Path.of(new File(place).getName()), sha256, rows);
  }
}
