package org.obligor.language.internal.compile;

import org.eclipse.emf.ecore.EObject;
import org.obligor.language.internal.Location;

/** A place where a declared name is used. */
public record Reference(Location place, EObject declaration) {}
