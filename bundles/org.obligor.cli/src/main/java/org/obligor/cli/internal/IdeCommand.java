package org.obligor.cli.internal;

import java.util.concurrent.Callable;
import org.obligor.engine.internal.text.Words;
import org.obligor.workflow.internal.Tool;
import org.obligor.workflow.internal.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Only for the help, and for an installed copy: a checkout's script starts the IDE before Java. */
@Command(
    name = "ide",
    description = "Opens the modelling IDE. 'ide PATH' opens that model or folder in it.")
final class IdeCommand implements Callable<Integer> {
  @CommandLine.Parameters(arity = "0..1", paramLabel = "PATH", description = "A model or a folder.")
  private String path = "";

  @Override
  public Integer call() {
    throw new UsageException(
        "The IDE comes in an archive of its own. Unpack the obligor-ide-"
            + Tool.VERSION
            + " for your system, and start: "
            + ("obligor-ide " + Words.oneLine(path)).strip());
  }
}
