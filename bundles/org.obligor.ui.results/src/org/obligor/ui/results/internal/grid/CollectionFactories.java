package org.obligor.ui.results.internal.grid;

import java.util.List;
import java.util.Objects;
import org.eclipse.collections.api.factory.Lists;
import org.eclipse.collections.api.factory.Maps;
import org.eclipse.collections.api.factory.Sets;
import org.eclipse.collections.impl.list.mutable.FastList;

/**
 * NatTable uses Eclipse Collections, whose factories look for their implementations once, through
 * the context class loader. In OSGi that finds nothing, unless it is told where to look.
 */
final class CollectionFactories {
  private CollectionFactories() {}

  static void load() {
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    thread.setContextClassLoader(FastList.class.getClassLoader());
    try {
      List.of(Lists.mutable, Maps.mutable, Sets.mutable).forEach(Objects::requireNonNull);
    } finally {
      thread.setContextClassLoader(usual);
    }
  }
}
