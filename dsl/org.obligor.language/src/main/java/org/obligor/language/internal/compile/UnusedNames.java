package org.obligor.language.internal.compile;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.obligor.model.ColumnDefinition;
import org.obligor.model.ColumnRole;
import org.obligor.model.Exclusion;
import org.obligor.model.ModelParameter;
import org.obligor.model.Portfolio;
import org.obligor.model.RelatedTable;
import org.obligor.model.Scenario;
import org.obligor.model.Validation;

/** Warns of declarations that nothing uses. */
record UnusedNames(Compilation compilation) {
  void check() {
    Set<EObject> used =
        compilation.references.stream()
            .filter(reference -> !isOverride(reference))
            .map(Reference::declaration)
            .collect(Collectors.toSet());
    compilation
        .parsed
        .root()
        .eAllContents()
        .forEachRemaining(
            declaration -> {
              if (!used.contains(declaration)) {
                remedy(declaration, used)
                    .ifPresent(
                        remedy ->
                            compilation.report.add(
                                Code.UNUSED,
                                compilation.nameOf(declaration),
                                "Nothing uses '"
                                    + declaration.eGet(
                                        declaration.eClass().getEStructuralFeature("name"))
                                    + "'.",
                                remedy));
              }
            });
  }

  // A scenario that changes a parameter which nothing reads changes nothing.
  private boolean isOverride(Reference reference) {
    return compilation.elements(Scenario.class).stream()
        .flatMap(scenario -> scenario.getOverrides().stream())
        .anyMatch(override -> compilation.nameOf(override).equals(reference.place()));
  }

  // A new model declares every column of its file, for the author to choose from.
  private boolean isPlaceholder(Set<EObject> used) {
    return "placeholder".equals(compilation.parsed.root().getVersion())
        && used.stream().noneMatch(ColumnDefinition.class::isInstance);
  }

  private Optional<String> remedy(EObject declaration, Set<EObject> used) {
    if (declaration instanceof ColumnDefinition column) {
      boolean inUsedSource =
          column.eContainer() instanceof Portfolio
              ? !isPlaceholder(used)
              : used.contains(column.eContainer());
      return column.getRole() == ColumnRole.NONE && inUsedSource
          ? Optional.of(
              "Use it or remove it; a file may have more columns than the model declares.")
          : Optional.empty();
    }
    if (declaration instanceof ModelParameter || declaration instanceof RelatedTable) {
      return Optional.of("Use it or remove it.");
    }
    boolean reported =
        declaration instanceof Exclusion || declaration.eContainer() instanceof Validation;
    return Values.isComputed(declaration)
            && !reported
            && compilation.parsed.doc(declaration).isEmpty()
        ? Optional.of(
            "Use it or remove it. If it is only to be reported, say what it is in a /** comment */"
                + " above it.")
        : Optional.empty();
  }
}
