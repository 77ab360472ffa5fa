package org.obligor.governance.internal.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.obligor.engine.internal.data.DataException;

/** One commit of the repository around a folder, read by the user's own git. */
record Git(Path folder, String commit) {
  /** Empty if the folder is in no repository, or that has no such revision. */
  static Optional<Git> at(Path folder, String revision) {
    return revision.startsWith("-") || !Files.isDirectory(folder)
        ? Optional.empty()
        : ask(folder, "rev-parse", "--verify", "--quiet", revision + "^{commit}")
            .map(answer -> new Git(real(folder), new String(answer, UTF_8).strip()));
  }

  /** A folder without links in its path, as git sees it. */
  static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException gone) {
      return folder.toAbsolutePath().normalize();
    }
  }

  /** The root of the working tree. */
  Path top() {
    return folder
        .resolve(
            new String(ask(folder, "rev-parse", "--show-cdup").orElse(new byte[0]), UTF_8).strip())
        .normalize();
  }

  /** What a file of the working tree held; empty if the commit does not have it. */
  Optional<byte[]> read(Path file) {
    Path target = file.toAbsolutePath().normalize();
    if (!Objects.equals(target.getRoot(), folder.getRoot())) {
      return Optional.empty();
    }
    // Only this form follows links, and it takes the path from the root.
    String path = top().relativize(target).toString().replace(File.separatorChar, '/');
    return answer(folder, commit + ":" + path + "\n", "cat-file", "--batch", "--follow-symlinks")
        .flatMap(Git::blob);
  }

  // A line of "ID blob SIZE", the content, and a line end.
  private static Optional<byte[]> blob(byte[] answer) {
    String header = new String(answer, ISO_8859_1).lines().findFirst().orElse("");
    return header.matches("[0-9a-f]+ blob \\d+")
        ? Optional.of(Arrays.copyOfRange(answer, header.length() + 1, answer.length - 1))
        : Optional.empty();
  }

  private static Optional<byte[]> ask(Path folder, String... arguments) {
    return answer(folder, "", arguments);
  }

  private static Optional<byte[]> answer(Path folder, String input, String... arguments) {
    List<String> command = Stream.concat(Stream.of("git"), Stream.of(arguments)).toList();
    try {
      Process git =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try (OutputStream question = git.getOutputStream()) {
        question.write(input.getBytes(UTF_8));
      }
      try (InputStream answer = git.getInputStream()) {
        byte[] bytes = answer.readAllBytes();
        return git.waitFor() == 0 ? Optional.of(bytes) : Optional.empty();
      }
    } catch (IOException e) {
      throw new DataException(
          "git",
          "A revision is read with git, which cannot be started. Install it, or compare two"
              + " files.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
