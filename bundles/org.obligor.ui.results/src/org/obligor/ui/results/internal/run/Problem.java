package org.obligor.ui.results.internal.run;

/**
 * Why a model could not be run.
 *
 * @param line of the model; 0 if the fault is elsewhere
 */
public record Problem(String message, int line) {}
