package org.obligor.tables.internal;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
  private final Map<Path, Draft> drafts = new LinkedHashMap<>();
  private final Set<Path> cleared = new HashSet<>();

  /** The inputs are never overwritten. */
  public OutputFiles(List<Path> inputs) {
    this.inputs = inputs;
  }

  /** Writes a draft beside the file, and gives its SHA-256. */
  public String add(Path file, Content content) {
    Writing draft = open(file);
    try {
      content.writeTo(draft.stream());
    } catch (IOException e) {
      throw draft.fault(e);
    }
    return draft.finish();
  }

  /** Starts a draft beside the file. */
  public Writing open(Path file) {
    try {
      refuseUnfit(file);
      Path folder = requireNonNull(file.toAbsolutePath().getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (cleared.add(folder)) {
        Draft.clearLeftOvers(folder);
      }
      Draft draft = Draft.beside(file);
      Optional.ofNullable(drafts.put(file, draft)).ifPresent(Draft::discard);
      return new Writing(file, draft.channel());
    } catch (IOException e) {
      throw FileFaults.writing(file, e);
    }
  }

  /** A draft that is being written. */
  public static final class Writing {
    private final Path file;
    private final FileChannel channel;
    private final MessageDigest digest = Sha256.start();
    private final OutputStream out;

    private Writing(Path file, FileChannel channel) {
      this.file = file;
      this.channel = channel;
      out =
          new BufferedOutputStream(
              new DigestOutputStream(Channels.newOutputStream(channel), digest), 1 << 16) {
            // The channel holds the draft's lock, and some writers close what they are given.
            @Override
            public void close() throws IOException {
              flush();
            }
          };
    }

    public OutputStream stream() {
      return out;
    }

    /** What to throw if writing to the stream fails. */
    public DataException fault(IOException cause) {
      return FileFaults.writing(file, cause);
    }

    /** Gives the SHA-256, once all is on the disk. */
    public String finish() {
      try {
        out.flush();
        channel.force(false);
      } catch (IOException e) {
        throw fault(e);
      }
      return Sha256.finish(digest);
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
                  requireNonNull(drafts.get(real)).path(), Files.getPosixFilePermissions(real));
            }
            content.writeTo(out);
          });
    } catch (IOException e) {
      throw FileFaults.writing(file, e);
    }
  }

  private void refuseUnfit(Path file) throws IOException {
    try {
      if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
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
    } catch (FileSystemException absent) {
      // Also if another run has just set it aside. Any other cause shows when the draft is made.
    }
  }

  /**
   * Puts the drafts in place, in the order in which they were added. Whenever this is cut short,
   * the files that are there belong together: the first few of the old ones, or of the new.
   */
  public void commit() {
    List<Path> files = List.copyOf(drafts.keySet());
    if (files.size() == 1) {
      place(files.get(0));
    } else if (!files.isEmpty()) {
      Path folder = requireNonNull(files.get(0).toAbsolutePath().getParent());
      try {
        FolderLock.holding(folder, () -> exchange(files));
      } catch (IOException e) {
        throw FileFaults.writing(files.get(0), e);
      }
    }
    close();
  }

  private void exchange(List<Path> files) {
    Map<Path, Path> aside = new HashMap<>();
    try {
      for (int i = files.size() - 1; i > 0; i--) {
        Path file = files.get(i);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
          move(file, aside.computeIfAbsent(file, Draft::reserve), file);
        }
      }
      place(files.get(0));
    } catch (DataException e) {
      // As when a spreadsheet on Windows has one of them open: all stay as they were.
      files.stream()
          .filter(aside::containsKey)
          .forEach(file -> requireNonNull(aside.get(file)).toFile().renameTo(file.toFile()));
      throw e;
    } finally {
      aside.values().forEach(Draft::discard);
    }
    files.stream().skip(1).forEach(this::place);
  }

  private void place(Path file) {
    move(requireNonNull(drafts.get(file)).path(), file, file);
  }

  private static void move(Path from, Path to, Path named) {
    try {
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw FileFaults.writing(named, e);
    }
  }

  /** Removes the drafts that were not put in place. */
  @Override
  public void close() {
    drafts.values().forEach(Draft::discard);
    drafts.clear();
  }

  /** Writes one file whole. If it exists, links to it and its permissions stay. */
  public static void save(Path file, byte[] bytes) {
    try (OutputFiles files = new OutputFiles(List.of())) {
      if (Files.isRegularFile(file)) {
        files.edit(file, out -> out.write(bytes));
      } else {
        files.add(file, out -> out.write(bytes));
      }
      files.commit();
    }
  }
}
