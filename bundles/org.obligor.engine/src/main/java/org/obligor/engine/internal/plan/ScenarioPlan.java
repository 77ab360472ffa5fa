package org.obligor.engine.internal.plan;

import java.util.Map;

/** Other values for parameters, computed from their base values. */
public record ScenarioPlan(String name, Map<Named, Node> overrides, Origin origin) {}
