package org.obligor.tables.internal;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.text.Sha256;

/** Files that replace their earlier versions together, and only once all of them are complete. */
public final class OutputFiles implements AutoCloseable {
  /** Writes the bytes of one file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final List<Path> inputs;
  private final Map<Path, Path> drafts = new LinkedHashMap<>();

  /** The inputs are never overwritten. */
  public OutputFiles(List<Path> inputs) {
    this.inputs = inputs;
  }

  /** Writes a draft beside the file, and gives its SHA-256. */
  public String add(Path file, Content content) {
    try {
      refuseUnfit(file);
      Path folder = requireNonNull(file.toAbsolutePath().getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      // Not createTempFile, whose files only their owner can read.
      Path draft = folder.resolve("." + file.getFileName() + "." + UUID.randomUUID() + ".part");
      drafts.put(file, draft);
      MessageDigest digest = Sha256.start();
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        OutputStream out =
            new BufferedOutputStream(
                new DigestOutputStream(Channels.newOutputStream(channel), digest), 1 << 16);
        content.writeTo(out);
        out.flush();
        channel.force(false);
      }
      return Sha256.finish(digest);
    } catch (IOException e) {
      throw FileFaults.writing(file, e);
    }
  }

  /** Like {@link #add}, for a user's own file: links to it and its permissions stay. */
  public void edit(Path file, Content content) {
    try {
      Path real = file.toRealPath();
      if (!Files.isWritable(real)) {
        throw new AccessDeniedException(real.toString());
      }
      add(
          real,
          out -> {
            // Before any of the content is there for others to read.
            if (Files.getFileAttributeView(real, PosixFileAttributeView.class) != null) {
              Files.setPosixFilePermissions(
                  requireNonNull(drafts.get(real)), Files.getPosixFilePermissions(real));
            }
            content.writeTo(out);
          });
    } catch (IOException e) {
      throw FileFaults.writing(file, e);
    }
  }

  private void refuseUnfit(Path file) throws IOException {
    if (!Files.exists(file)) {
      return;
    }
    if (!Files.isRegularFile(file)) {
      throw new DataException(
          file.toString(),
          "This is a folder or a device, so it cannot be replaced. Write elsewhere.");
    }
    for (Path input : inputs) {
      if (Files.exists(input) && Files.isSameFile(input, file)) {
        throw new DataException(
            file.toString(), "This file is an input, and is not overwritten. Write elsewhere.");
      }
    }
  }

  /** Puts the drafts in place. */
  public void commit() {
    drafts.forEach(
        (file, draft) -> {
          try {
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
          } catch (IOException e) {
            throw FileFaults.writing(file, e);
          }
        });
    drafts.clear();
  }

  /** Removes the drafts that were not put in place. */
  @Override
  public void close() {
    drafts.values().forEach(draft -> draft.toFile().delete());
  }
}
