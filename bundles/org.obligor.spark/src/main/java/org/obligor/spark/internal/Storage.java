package org.obligor.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.text.Sha256;
import org.obligor.engine.internal.text.Words;
import org.obligor.tables.internal.parquet.ParquetFile;

/** Files as the driver and the executors see them, through Hadoop's file systems. */
record Storage(Broadcast<SerializableConfiguration> settings) implements Serializable {
  /** A file as it was listed. */
  record Stored(String address, String shown, long size, long modified) implements Serializable {}

  private static final Pattern ADDRESS = Pattern.compile("(?s)[A-Za-z][A-Za-z0-9+.-]+:/.*");

  static Storage of(JavaSparkContext spark) {
    return new Storage(spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration())));
  }

  static boolean isAddress(String place) {
    return ADDRESS.matcher(place).matches();
  }

  Configuration configuration() {
    return settings.value().value();
  }

  /** A place without a scheme is on the driver's disk, whatever the cluster's default is. */
  Path path(String place) throws IOException {
    Path path =
        isAddress(place)
            ? new Path(place)
            : new Path("file", null, new File(place).getAbsoluteFile().toURI().getPath());
    return system(path).makeQualified(path);
  }

  /** Without Hadoop's own checksum files, which go stale when another program replaces a file. */
  FileSystem system(Path path) throws IOException {
    FileSystem system = path.getFileSystem(configuration());
    return system instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : system;
  }

  FSDataInputStream open(Stored file) throws IOException {
    Path path = new Path(file.address());
    return system(path).open(path);
  }

  /** The file itself, or by name what a folder holds besides markers and checksums. */
  List<Stored> list(String place) {
    try {
      Path path = path(place);
      FileStatus top = system(path).getFileStatus(path);
      if (!top.isDirectory()) {
        return List.of(stored(top, place));
      }
      List<Stored> parts = new ArrayList<>();
      for (FileStatus part : system(path).listStatus(path)) {
        String name = part.getPath().getName();
        boolean hidden = name.startsWith(".") || name.startsWith("_");
        if (ParquetFile.LOGS.contains(name) || (part.isDirectory() && !hidden)) {
          throw new DataException(
              place,
              "This folder has partitions, is kept by a log or is still being written. Name a"
                  + " folder of plain files, or score a DataFrame.");
        }
        if (!hidden) {
          parts.add(stored(part, place + "/" + name));
        }
      }
      if (parts.isEmpty()) {
        throw new DataException(place, "This folder has no files.");
      }
      parts.sort(Comparator.comparing(Stored::address));
      return parts;
    } catch (FileNotFoundException e) {
      throw new DataException(place, "There is no such file.");
    } catch (IOException | IllegalArgumentException e) {
      throw new DataException(
          place, "This cannot be read: " + Words.oneLine(String.valueOf(e.getMessage())) + ".");
    }
  }

  private static Stored stored(FileStatus file, String shown) {
    return new Stored(file.getPath().toString(), shown, file.getLen(), file.getModificationTime());
  }

  /** As a local run has it: for a folder, the digest of its files' digests, one a line. */
  String sha256(JavaSparkContext spark, String place) {
    List<Stored> files = list(place);
    List<String> digests =
        spark
            .parallelize(new ArrayList<>(files.stream().map(Wire::pack).toList()), files.size())
            .map(file -> sha256(Wire.unpack(file, Stored.class)))
            .collect();
    return files.get(0).shown().equals(place)
        ? digests.get(0)
        : Sha256.of((String.join("\n", digests) + "\n").getBytes(UTF_8));
  }

  private String sha256(Stored file) throws IOException {
    MessageDigest digest = Sha256.start();
    try (InputStream in = new DigestInputStream(open(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return Sha256.finish(digest);
  }
}
