package org.obligor.cli.internal;

import java.io.PrintWriter;
import org.obligor.engine.internal.run.Monitor;

/** Shows that long work goes on. It counts pieces, not seconds, so that logs repeat. */
final class ProgressLines implements Monitor {
  private static final int PIECES_PER_LINE = 500;

  private final PrintWriter err;
  private long pieces;

  ProgressLines(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void progressed(String what, int done, int total) {
    if (++pieces % PIECES_PER_LINE == 0) {
      err.println(Monitor.line(what, done, total));
      err.flush();
    }
  }
}
