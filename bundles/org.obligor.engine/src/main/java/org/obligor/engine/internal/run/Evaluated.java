package org.obligor.engine.internal.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.method.Exhibit;

/**
 * What one call of a statistic found.
 *
 * @param results one cell each, in the order of the declaration
 * @param obstacle why it was not evaluated, as a clause; null if it was
 */
public record Evaluated(
    List<Column> results,
    List<Exhibit> exhibits,
    List<String> warnings,
    int rows,
    @Nullable String obstacle) {}
