package org.obligor.export.internal;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Origin;

/**
 * Values of a term at which the model changes its behaviour, and which deserve test rows.
 *
 * @param node the part of the plan that has them
 * @param dividend what is divided by the subject, if the edge is a denominator of 0
 */
record Edges(
    Term subject, List<Double> at, Rule rule, @Nullable Term dividend, Node node, Origin origin) {
  /** How a value meets the edges. */
  enum Rule {
    /** To the last bit. */
    EXACT,
    /** With a margin, or after rounding. */
    ROUNDED,
    /** The result bends there, but does not jump. */
    BEND
  }

  /** A comparison of two terms has their difference for its subject. */
  boolean bearsOn(Set<Term> needed) {
    return needed.contains(subject)
        || (subject.op == Op.SUBTRACT && needed.containsAll(subject.operands));
  }
}
