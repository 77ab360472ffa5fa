package org.obligor.spark.internal;

import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.workflow.internal.FitFile;
import org.obligor.workflow.internal.FrozenModel;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Request;

/**
 * All that makes a plan, as it was read once on the driver. Executors read no model or fit file.
 */
@SuppressWarnings("ArrayRecordComponent") // It is sent, never compared.
public record Recipe(
    String modelFile,
    byte[] model,
    @Nullable String fitFile,
    byte @Nullable [] fit,
    Map<String, String> parameters,
    @Nullable LocalDate asOf)
    implements Serializable {

  /** Without a fit file named, takes the model's own if there is one. */
  public static Recipe read(Path model, @Nullable Path fitFile) {
    byte[] text = ModelFile.bytes(model);
    Path own = ModelFile.fitFile(model);
    Path fit = fitFile == null && Files.exists(own, LinkOption.NOFOLLOW_LINKS) ? own : fitFile;
    if (fit == null) {
      return new Recipe(model.toString(), text, null, null, Map.of(), null);
    }
    return new Recipe(model.toString(), text, fit.toString(), FitFile.bytes(fit), Map.of(), null);
  }

  public Recipe with(Map<String, String> set, @Nullable LocalDate date) {
    return new Recipe(modelFile, model, fitFile, fit, new LinkedHashMap<>(set), date);
  }

  /** The paths of the data are only checked. */
  public FrozenModel compile(Map<String, String> data) {
    Request request =
        new Request(
            data,
            parameters,
            asOf,
            fitFile == null ? null : Path.of(fitFile),
            false,
            1,
            Monitor.SILENT);
    Methods methods = Methods.on(Thread.currentThread().getContextClassLoader());
    return DeepStack.call(
        () -> new FrozenModel(ModelFile.of(Path.of(modelFile), model, methods), request, fit));
  }
}
