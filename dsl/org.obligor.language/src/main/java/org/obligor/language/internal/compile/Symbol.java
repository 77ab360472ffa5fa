package org.obligor.language.internal.compile;

import org.eclipse.emf.ecore.EObject;

/** A declared name. */
record Symbol(String name, EObject declaration, Deferred<Binding> binding) {}
