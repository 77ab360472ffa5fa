package org.obligor.structural.internal.maths.climate;

/**
 * The partial derivatives of a PD.
 *
 * @param assets by the log of the assets
 * @param debt by the log of the debt
 */
public record Sensitivities(
    double assets,
    double drift,
    double volatility,
    double debt,
    double horizon,
    double intensity,
    double jumpMean,
    double jumpDeviation) {}
