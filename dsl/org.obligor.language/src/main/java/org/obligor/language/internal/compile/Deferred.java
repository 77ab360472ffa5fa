package org.obligor.language.internal.compile;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obligor.language.internal.Location;

/**
 * Something that is compiled when first needed, which makes the order of declarations free and
 * shows up cycles.
 */
final class Deferred<T> {
  private final Compilation compilation;
  private final String name;
  private final Location place;
  private final Supplier<T> work;
  private @Nullable T value;
  private boolean tried;

  Deferred(Compilation compilation, String name, Location place, Supplier<T> work) {
    this.compilation = compilation;
    this.name = name;
    this.place = place;
    this.work = work;
  }

  T get() {
    List<Deferred<?>> open = compilation.open;
    if (!tried) {
      tried = true;
      open.add(this);
      try {
        value = work.get();
      } finally {
        open.remove(open.size() - 1);
      }
    }
    if (value != null) {
      return value;
    }
    int start = open.indexOf(this);
    if (start < 0) {
      throw new Broken();
    }
    String path =
        open.subList(start, open.size()).stream()
            .map(link -> link.name)
            .collect(Collectors.joining(" -> "));
    throw compilation.report.add(
        Code.CYCLE,
        place,
        "There is a cycle: " + path + " -> " + name + ".",
        "Define one of these without the others.");
  }
}
