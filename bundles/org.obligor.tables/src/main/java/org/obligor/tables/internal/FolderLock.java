package org.obligor.tables.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

/** Lets one writer at a time, of any process, exchange the files of a folder. */
final class FolderLock {
  /** Locks on files tell processes apart, not threads. */
  static final ReentrantLock COMMITTING = new ReentrantLock();

  private static final String NAME = ".obligor.lock";
  private static final Duration PAUSE = Duration.ofMillis(10);
  private static final int ATTEMPTS = 3000;

  private FolderLock() {}

  static void holding(Path folder, Runnable exchange) throws IOException {
    COMMITTING.lock();
    try {
      for (int attempt = 1; !tryHolding(folder.resolve(NAME), exchange); attempt++) {
        if (attempt == ATTEMPTS) {
          throw new IOException(
              "another run keeps "
                  + NAME
                  + " in this folder locked; if there is none, remove that file");
        }
        LockSupport.parkNanos(PAUSE.toNanos());
      }
    } finally {
      COMMITTING.unlock();
    }
  }

  // The holder removes the file. So a lock counts only if its file still has that name.
  private static boolean tryHolding(Path file, Runnable exchange) throws IOException {
    try (FileChannel held =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
      try {
        if (held.tryLock() == null) {
          return false;
        }
      } catch (IOException noLocksHere) {
        exchange(file, exchange);
        return true;
      }
      try (FileChannel named = FileChannel.open(file, StandardOpenOption.WRITE)) {
        if (!isLockedByUs(named)) {
          return false;
        }
        exchange(file, exchange);
        return true;
      }
    } catch (NoSuchFileException | AccessDeniedException e) {
      // Just removed, which Windows reports as a denial; or held by another user.
      return false;
    }
  }

  private static boolean isLockedByUs(FileChannel channel) throws IOException {
    try {
      channel.tryLock();
      return false;
    } catch (OverlappingFileLockException same) {
      return true;
    }
  }

  private static void exchange(Path file, Runnable exchange) {
    try {
      exchange.run();
    } finally {
      file.toFile().delete();
    }
  }
}
