package org.obligor.engine.internal.run;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;

/**
 * What a run takes besides the plan and the data.
 *
 * @param overrides constants that stand in for parameters
 * @param asOf stands in for the model's valuation date
 */
public record Settings(
    Map<Named, Node> overrides, @Nullable LocalDate asOf, int threads, Monitor monitor) {}
