/** Reads, joins and scores on a cluster, and the command that spark-submit starts. */
@NullMarked
package org.obligor.spark.internal;

import org.jspecify.annotations.NullMarked;
