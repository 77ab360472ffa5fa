package org.obligor.distribution.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/**
 * Files by name. Its bytes depend on their names and contents alone: not on order, owner, umask or
 * clock.
 */
final class Archive {
  private final SortedMap<String, byte[]> files = new TreeMap<>();

  static Archive unzip(byte[] zip) throws IOException {
    Archive archive = new Archive();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        if (!entry.isDirectory()) {
          archive.put(entry.getName(), in.readAllBytes());
        }
      }
    }
    return archive;
  }

  static Archive of(Path folder) throws IOException {
    Archive archive = new Archive();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        archive.put(folder.relativize(file).toString().replace(File.separatorChar, '/'), file);
      }
    }
    return archive;
  }

  void put(String name, byte[] contents) {
    files.put(name, contents);
  }

  void put(String name, String text) {
    put(name, text.getBytes(UTF_8));
  }

  void put(String name, Path file) throws IOException {
    put(name, Files.readAllBytes(file));
  }

  void putAll(String prefix, Archive other) {
    other.files.forEach((name, contents) -> put(prefix + name, contents));
  }

  /** The files whose whole name matches the regular expression. */
  Archive only(String names) {
    return where(Pattern.compile(names).asMatchPredicate());
  }

  Archive without(String names) {
    return where(Pattern.compile(names).asMatchPredicate().negate());
  }

  private Archive where(Predicate<String> wanted) {
    Archive part = new Archive();
    names().stream().filter(wanted).forEach(name -> part.put(name, bytes(name)));
    return part;
  }

  Archive inFolder(String folder) {
    Archive moved = new Archive();
    moved.putAll(folder + "/", this);
    return moved;
  }

  List<String> names() {
    return List.copyOf(files.keySet());
  }

  byte[] bytes(String name) {
    return requireNonNull(files.get(name), name);
  }

  String text(String name) {
    return new String(bytes(name), UTF_8);
  }

  byte[] zip(Instant time) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name : names()) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.ofInstant(time, ZoneOffset.UTC));
        zip.putNextEntry(entry);
        zip.write(bytes(name));
      }
    }
    return bytes.toByteArray();
  }

  /** Files that start with #! can be executed. */
  byte[] tarGz(Instant time) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(new GZIPOutputStream(bytes, 1 << 16), UTF_8.name())) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (String name : names()) {
        byte[] contents = bytes(name);
        TarArchiveEntry entry = new TarArchiveEntry(name);
        entry.setSize(contents.length);
        entry.setModTime(FileTime.from(time));
        entry.setMode(
            contents.length > 1 && contents[0] == '#' && contents[1] == '!' ? 0755 : 0644);
        tar.putArchiveEntry(entry);
        tar.write(contents);
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  /** In the format of sha256sum. */
  String checksums() {
    return names().stream()
        .map(name -> digest("SHA-256", bytes(name)) + "  " + name + "\n")
        .collect(Collectors.joining());
  }

  static String digest(String algorithm, byte[] contents) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance(algorithm).digest(contents));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalArgumentException(algorithm, e);
    }
  }
}
