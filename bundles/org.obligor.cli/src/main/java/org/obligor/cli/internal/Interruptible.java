package org.obligor.cli.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.obligor.engine.internal.run.Monitor;

/** Lets Ctrl-C end the work by cancelling it, so that it removes its drafts and says so. */
final class Interruptible implements Monitor {
  /** Work that does not look up in this time is cut off; the next run clears what it leaves. */
  private static final long GRACE_SECONDS = 3;

  private final Monitor shown;
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile boolean begun;
  private volatile boolean cancelled;

  Interruptible(Monitor shown) {
    this.shown = shown;
  }

  /** For a shutdown hook. */
  void interrupt() {
    cancelled = true;
    try {
      if (begun && !ended.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        System.err.println("obligor: Stopped.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Gives false if the program is already being shut down. */
  boolean end() {
    ended.countDown();
    return !cancelled;
  }

  @Override
  public void working(String what) {
    begun = true;
    shown.working(what);
  }

  @Override
  public void progressed(String what, int done, int total) {
    shown.progressed(what, done, total);
  }

  @Override
  public void advanced(int done, int total) {
    shown.advanced(done, total);
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }
}
