package org.obligor.cli.internal.lsp;

import java.util.logging.ConsoleHandler;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Puts LSP4J's complaints about messages on standard error, without stack traces. */
final class ProtocolLog extends Formatter {
  // The logging system forgets a logger, and its settings, unless someone holds on to it.
  private static final Logger LOGGER = Logger.getLogger("org.eclipse.lsp4j");

  private ProtocolLog() {}

  static void keepToOneLineEach() {
    if (System.getenv("OBLIGOR_DEBUG") == null && LOGGER.getUseParentHandlers()) {
      Handler handler = new ConsoleHandler();
      handler.setFormatter(new ProtocolLog());
      LOGGER.addHandler(handler);
      LOGGER.setUseParentHandlers(false);
    }
  }

  @Override
  public String format(LogRecord entry) {
    return "obligor lsp: "
        + String.valueOf(formatMessage(entry)).replaceAll("\\s+", " ")
        + System.lineSeparator();
  }
}
