package org.obligor.cli.internal;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.obligor.cli.internal.lsp.Server;
import org.obligor.workflow.internal.ModelFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "lsp",
    description = "Serves editors by the Language Server Protocol, on standard input and output.")
final class LspCommand extends Subcommand {
  @Option(
      names = "--stdio",
      order = 1,
      description = "Changes nothing; some editors always pass it.")
  boolean stdio;

  @Override
  public Integer call() {
    // Whatever a plug-in prints would break the protocol.
    System.setOut(System.err);
    boolean orderly =
        Server.serve(
            methods(),
            System.in,
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)),
            task -> new Thread(null, task, "obligor-lsp", ModelFile.STACK_BYTES));
    return orderly ? Exit.FINE : Exit.WRONG;
  }
}
