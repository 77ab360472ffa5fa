package org.obligor.cli.internal;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.text.Words;

/** One line on a terminal that says what is being done. It makes way for any other output. */
final class StatusLine implements Monitor {
  private static final long QUIET_MILLIS = 1500;
  private static final long REDRAW_MILLIS = 200;

  /** A line that wraps could not be drawn over. */
  private static final int WIDTH = 78;

  private final PrintStream terminal;
  private final long start = System.nanoTime();
  private volatile String stage = "";
  private volatile int percent = -1;
  private int shown;

  StatusLine(PrintStream terminal) {
    this.terminal = terminal;
  }

  /** Draws from now on, once the work has turned out to be long. */
  void keepDrawing() {
    new Timer("status line", true)
        .schedule(
            new TimerTask() {
              @Override
              public void run() {
                draw();
              }
            },
            QUIET_MILLIS,
            REDRAW_MILLIS);
  }

  @Override
  public void working(String what) {
    stage = what;
    percent = -1;
  }

  @Override
  public void advanced(int done, int total) {
    percent = (int) (100L * done / total);
  }

  synchronized void draw() {
    int share = percent;
    String what = Words.oneLine(stage);
    if (!what.isEmpty()) {
      String tail =
          (share < 0 ? "" : ", " + share + "%")
              + " ("
              + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start)
              + " s)";
      replace(what.substring(0, Math.min(what.length(), WIDTH - tail.length())) + tail);
    }
  }

  // With spaces, since not every terminal knows the escape that clears a line.
  private void replace(String line) {
    if (shown > 0 || !line.isEmpty()) {
      terminal.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())) + "\r");
      terminal.flush();
      shown = line.length();
    }
  }

  /** Takes the line away, until more work is reported. */
  synchronized void clear() {
    stage = "";
    replace("");
  }

  /** The stream, which now clears the line before it writes. */
  OutputStream before(OutputStream stream) {
    return new FilterOutputStream(stream) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        synchronized (StatusLine.this) {
          clear();
          out.write(bytes, offset, length);
        }
      }
    };
  }
}
