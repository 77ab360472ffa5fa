package org.obligor.spark.internal;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.Serializable;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.text.Sha256;
import org.obligor.tables.internal.SpreadTable;
import org.obligor.workflow.internal.FrozenModel;
import org.obligor.workflow.internal.Tool;

/** The driver's plan on the executors: each compiles it once, and checks that it got the same. */
record SharedModel(Broadcast<byte[]> recipe, String digest, String signature)
    implements Serializable {
  private static final Cache<String, FrozenModel> COMPILED =
      CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(4).build();

  static SharedModel of(JavaSparkContext spark, Recipe recipe, FrozenModel compiled) {
    byte[] packed = Wire.pack(recipe);
    return new SharedModel(spark.broadcast(packed), Sha256.of(packed), signature(compiled));
  }

  private static String signature(FrozenModel compiled) {
    return Graph.calls(compiled.model().plan().nodes()).stream()
        .map(call -> call.name() + " " + call.declaration().version())
        .distinct()
        .sorted()
        .collect(Collectors.joining(", ", Tool.NAME + " " + Tool.VERSION + " [", "]"));
  }

  FrozenModel get() {
    return COMPILED.asMap().computeIfAbsent(digest + signature, key -> compile());
  }

  private FrozenModel compile() {
    FrozenModel compiled = Wire.unpack(recipe.value(), Recipe.class).compile(Map.of());
    if (!signature(compiled).equals(signature)) {
      throw new DataException(
          compiled.model().file().toString(),
          "The driver has %s, but an executor has %s. Give both the same jars."
              .formatted(signature, signature(compiled)));
    }
    return compiled;
  }

  /** The portfolio or a table. */
  SpreadTable table(String name, String file) {
    return table(get(), name, file);
  }

  static SpreadTable table(FrozenModel model, String name, String file) {
    Plan plan = model.model().plan();
    boolean isPortfolio = plan.portfolio().name().equals(name);
    Schema schema =
        plan.schemas().stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    return new SpreadTable(schema, isPortfolio, isPortfolio ? model.optional() : Set.of(), file);
  }
}
