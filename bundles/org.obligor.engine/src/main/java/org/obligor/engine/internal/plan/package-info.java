/** A checked model as a graph of nodes, each of which computes one column. */
@NullMarked
package org.obligor.engine.internal.plan;

import org.jspecify.annotations.NullMarked;
