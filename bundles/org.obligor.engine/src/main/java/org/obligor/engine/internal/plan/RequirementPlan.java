package org.obligor.engine.internal.plan;

/** A condition on the whole run. If it is a series, it must hold for every element. */
public record RequirementPlan(Node condition, Origin origin) {}
