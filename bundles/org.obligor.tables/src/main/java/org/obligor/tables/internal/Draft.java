package org.obligor.tables.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * A hidden file beside the one that it is to replace. Its writer keeps it locked, so a draft
 * without a lock was left by a process that died.
 */
record Draft(Path path, FileChannel channel) {
  private static final Pattern NAME =
      Pattern.compile("(?s)\\..*\\.\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.part");
  private static final int NAME_LETTERS = 40;

  // By name. This process must not open them again: closing any channel drops all its locks.
  private static final Map<String, Path> OWN = new ConcurrentHashMap<>();

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(Draft::discardAll, "obligor-drafts"));
    } catch (IllegalStateException alreadyEnding) {
      // The next run clears what stays.
    }
  }

  static Draft beside(Path file) throws IOException {
    while (true) {
      Path path = reserve(file);
      Draft draft;
      try {
        // Not createTempFile, whose files only their owner can read.
        draft =
            new Draft(
                path,
                FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE));
      } catch (IOException e) {
        discard(path);
        throw e;
      }
      try {
        draft.channel.lock();
      } catch (IOException noLocksHere) {
        return draft;
      }
      // Another run may have cleared it away before it was locked.
      if (Files.exists(path)) {
        return draft;
      }
      draft.discard();
    }
  }

  /** A free name for a draft, which this process will not take for a left-over. */
  static Path reserve(Path file) {
    String name = String.valueOf(file.getFileName());
    int letters = Math.min(NAME_LETTERS, name.codePointCount(0, name.length()));
    String hidden =
        "."
            + name.substring(0, name.offsetByCodePoints(0, letters))
            + "."
            + UUID.randomUUID()
            + ".part";
    OWN.put(hidden, file.resolveSibling(hidden));
    return file.resolveSibling(hidden);
  }

  /** Removes the draft, unless it has been moved. */
  void discard() {
    try {
      channel.close();
    } catch (IOException e) {
      // Whatever counts was forced to the disk before.
    }
    discard(path);
  }

  static void discard(Path reserved) {
    reserved.toFile().delete();
    OWN.remove(String.valueOf(reserved.getFileName()));
  }

  // On Ctrl+C. A commit that is under way ends first.
  private static void discardAll() {
    FolderLock.COMMITTING.lock();
    try {
      OWN.values().forEach(Draft::discard);
    } finally {
      FolderLock.COMMITTING.unlock();
    }
  }

  /** Removes the drafts of processes that were killed. */
  static synchronized void clearLeftOvers(Path folder) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".*.part")) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName());
        if (NAME.matcher(name).matches()
            && !OWN.containsKey(name)
            && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
          clearIfAbandoned(file);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // A folder may allow writing but no listing.
    }
  }

  private static void clearIfAbandoned(Path file) {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
      if (channel.tryLock(0, Long.MAX_VALUE, true) != null) {
        Files.delete(file);
      }
    } catch (IOException | OverlappingFileLockException e) {
      // It is gone already, or not ours to remove.
    }
  }
}
