package org.obligor.engine.method;

/** A method that learns nothing from data. */
public interface Formula extends Method, RowFunction {}
