package org.obligor.tables.internal.workbook;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.text.Words;
import org.obligor.tables.internal.Limits;

/**
 * The parts of a workbook, which are checked against their sizes and checksums as they are read.
 */
final class Archive implements AutoCloseable {

  /** Takes in a part. */
  @FunctionalInterface
  interface Parser {
    void parse(Xml xml) throws XMLStreamException;
  }

  /** A link from one part to another. The type is the last word of its address. */
  record Relation(String type, String part) {}

  private final Path file;
  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new HashMap<>();

  Archive(Path file) {
    this.file = file;
    try {
      zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    } catch (IOException | IllegalArgumentException e) {
      throw damaged("it is cut short, encrypted or no complete archive");
    }
    try {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entries.put(key(entry.getName()), entry) != null) {
          throw new IllegalArgumentException("a part is there twice");
        }
      }
    } catch (IllegalArgumentException e) {
      close();
      throw damaged("its list of parts is faulty");
    }
  }

  private static String key(String part) {
    return part.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }

  DataException damaged(String why) {
    return refusal("The workbook is damaged: " + why + ". Save or copy it again.");
  }

  DataException refusal(String problem) {
    return new DataException(file.toString(), problem);
  }

  boolean has(String part) {
    return entries.containsKey(key(part));
  }

  long size(String part) {
    return entry(part).getSize();
  }

  private ZipEntry entry(String part) {
    ZipEntry entry = entries.get(key(part));
    if (entry == null) {
      throw damaged("it lacks the part " + Words.quoted(part));
    }
    long packed = Math.min(entry.getCompressedSize(), file.toFile().length());
    if (!Limits.isUnpackable(packed, entry.getSize())) {
      throw refusal(
          "A part of the workbook would unpack to more than 200 times its size, which no real table"
              + " does. Save the table as CSV.");
    }
    return entry;
  }

  /** By their ids. Links that lead out of the workbook are left out. */
  Map<String, Relation> relations(String part) {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, Relation> relations = new LinkedHashMap<>();
    parse(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        xml -> {
          while (xml.find("Relationship")) {
            String type = xml.attribute("Type");
            String target = xml.attribute("Target");
            if (!xml.attribute("TargetMode").equals("External")) {
              relations.put(
                  xml.attribute("Id"),
                  new Relation(
                      type.substring(type.lastIndexOf('/') + 1),
                      (target.startsWith("/") ? target.substring(1) : folder + target)
                          .replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "")));
            }
          }
        });
    return relations;
  }

  /** Checks all of the part, so that nothing is taken from a damaged one. */
  void parse(String part, Parser parser) {
    verify(part, "");
    glance(part, parser);
  }

  /** For a part that is verified, or from which nothing is taken. */
  void glance(String part, Parser parser) {
    try (InputStream in = new BufferedInputStream(open(entry(part)), 1 << 16)) {
      parser.parse(new Xml(in));
    } catch (IOException | XMLStreamException | NumberFormatException e) {
      throw damaged(
          e instanceof Xml.Refused refused
              ? String.valueOf(refused.getMessage())
              : "the part " + Words.quoted(part) + " is faulty");
    }
  }

  /** Also tells whether the word may be in the part, which is much quicker than parsing it. */
  boolean verify(String part, String word) {
    ZipEntry entry = entry(part);
    boolean found = word.isEmpty();
    try (CheckedInputStream in = new CheckedInputStream(open(entry), new CRC32())) {
      byte[] block = new byte[1 << 16];
      String tail = "";
      for (int length = in.read(block); length >= 0; length = in.read(block)) {
        if (!found) {
          String text = tail + new String(block, 0, length, StandardCharsets.ISO_8859_1);
          // With zero bytes, it is UTF-16.
          found = text.contains(word) || text.indexOf(0) >= 0;
          tail = text.substring(Math.max(0, text.length() - word.length()));
        }
      }
      if (in.getChecksum().getValue() == entry.getCrc()) {
        return found;
      }
    } catch (IOException e) {
      // The same to the user as a wrong checksum.
    }
    throw damaged("the part " + Words.quoted(part) + " does not match its checksum");
  }

  // The size that was checked is only what the archive claims.
  private InputStream open(ZipEntry entry) throws IOException {
    return new FilterInputStream(zip.getInputStream(entry)) {
      private long left = entry.getSize();

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = super.read(bytes, offset, length);
        left -= Math.max(0, count);
        if (left < 0) {
          throw new IOException("longer than declared");
        }
        return count;
      }
    };
  }

  @Override
  public void close() {
    try {
      zip.close();
    } catch (IOException e) {
      // It was only read.
    }
  }
}
