package org.obligor.ide.internal;

/** A statement or comment of several lines. */
public record Fold(Span span, boolean isComment) {}
