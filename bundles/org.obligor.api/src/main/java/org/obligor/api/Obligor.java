package org.obligor.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.method.Method;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Tool;

/**
 * Reads and checks models.
 *
 * <pre>{@code
 * Model model = Obligor.create().load(Path.of("model.pdm"));
 * for (ResultRow row : model.run(RunOptions.defaults()).rows()) {
 *   System.out.println(row.key() + " " + row.pd());
 * }
 * }</pre>
 */
public final class Obligor {
  private final Methods methods;

  private Obligor(Methods methods) {
    this.methods = methods;
  }

  /**
   * With the built-in methods, and those of any plug-in jars on the class path.
   *
   * @throws IllegalArgumentException if a method breaks the contract, or two share a name
   */
  public static Obligor create() {
    return new Obligor(Methods.on(Obligor.class.getClassLoader()));
  }

  /** The version of this release. */
  public static String version() {
    return Tool.VERSION;
  }

  /**
   * With these methods too.
   *
   * @throws IllegalArgumentException if a method breaks the contract, or its name is taken
   */
  public Obligor withMethods(Method... more) {
    return new Obligor(
        new Methods(Stream.concat(methods.all().stream(), Stream.of(more)).toList()));
  }

  /**
   * The errors and warnings of a model. No data is read.
   *
   * @throws FileException if the file cannot be read as text
   */
  public List<Problem> check(Path file) {
    return Calls.make(monitor -> Problem.in(ModelFile.load(file, methods)));
  }

  /**
   * Reads a model that is ready to run.
   *
   * @throws FileException if the file cannot be read as text
   * @throws InvalidModelException if the model has errors
   */
  public Model load(Path file) {
    return Calls.make(monitor -> new Model(ModelFile.load(file, methods)));
  }

  /**
   * A model from its text, as if it stood in this file, which need not exist. The path names it in
   * messages, and says where its data and its fit file are.
   *
   * @throws InvalidModelException if the model has errors
   */
  public Model parse(String text, Path file) {
    return Calls.make(monitor -> new Model(ModelFile.of(file, text.getBytes(UTF_8), methods)));
  }
}
