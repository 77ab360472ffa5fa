package org.obligor.export.internal;

import java.io.Serializable;

/**
 * A step of the model that a format cannot hold.
 *
 * @param line in the model; 0 if it has none
 * @param reason a clause
 */
public record Refusal(int line, String step, String reason) implements Serializable {}
