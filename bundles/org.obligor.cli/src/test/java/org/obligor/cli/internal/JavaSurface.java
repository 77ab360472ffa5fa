package org.obligor.cli.internal;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Lists what a program can compile against, as facts for a {@link Baseline}. */
final class JavaSurface {
  /** Users only call these, so they may gain abstract methods. */
  private static final Set<String> OURS_TO_IMPLEMENT =
      Set.of(
          "CallSite",
          "ClosedForm",
          "Evidence",
          "Refit",
          "Findings",
          "Row",
          "Sample",
          "Series",
          "Work");

  private JavaSurface() {}

  static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  static Stream<String> of(Class<?> type) {
    List<String> facts = new ArrayList<>();
    facts.add(type.toGenericString().replace("sealed ", ""));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> !parent.equals(Object.class))
        .forEach(parent -> facts.add("is a " + parent.getTypeName()));
    Stream.of(type.getDeclaredFields())
        .filter(field -> isVisible(field.getModifiers()))
        .forEach(field -> facts.add(field.toGenericString()));
    Stream.<Executable>concat(
            Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .forEach(member -> facts.add(signature(member)));
    if (type.isInterface()
        && !type.isSealed()
        && !OURS_TO_IMPLEMENT.contains(type.getSimpleName())) {
      facts.add("open to users' classes");
      Stream.of(type.getMethods())
          .filter(method -> Modifier.isAbstract(method.getModifiers()))
          .forEach(method -> facts.add("needs " + signature(method)));
    }
    return facts.stream().map(fact -> type.getName() + ": " + shortened(fact, type));
  }

  // Whether a method has a body matters only to those who implement it, and "needs" covers them.
  private static String signature(Executable member) {
    return member.toGenericString().replaceAll("\\b(abstract|default|synchronized) ", "");
  }

  private static String shortened(String fact, Class<?> type) {
    return fact.replace(type.getName() + ".", "")
        .replace(type.getPackageName() + ".", "")
        .replaceAll("java\\.(lang|util)\\.", "")
        .replaceFirst("\\bpublic ", "");
  }
}
