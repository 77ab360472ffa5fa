package org.obligor.governance.internal.signoff;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.text.Words;
import org.obligor.governance.internal.meaning.Digests;
import org.obligor.governance.internal.ssh.AllowedSigners;

/** Weighs a register against a model's present digests. */
record Verifier(
    Register register, Digests digests, List<String> roles, @Nullable AllowedSigners signers) {
  Standing standing() {
    List<String> faults = new ArrayList<>(register.damage());
    List<Standing.Entry> entries = new ArrayList<>();
    List<SignOff> current = new ArrayList<>();
    for (SignOff signOff : register.signOffs()) {
      Standing.Bearing bearing = bearing(signOff);
      entries.add(new Standing.Entry(signOff, signer(signOff), bearing));
      if (bearing == Standing.Bearing.CURRENT) {
        current.add(signOff);
      } else if (bearing == Standing.Bearing.NOT_VALID) {
        // Never passed over: it might be a rejection whose key was left off the list.
        faults.add(signOff.file().getFileName() + ": " + flaw(signOff).orElseThrow());
      }
    }
    List<SignOff> rejections = current.stream().filter(Verifier::rejects).toList();
    rejections.forEach(rejection -> faults.add(rejected(rejection)));
    faults.addAll(doubledRoles(current));
    List<String> open =
        roles.stream()
            .filter(role -> current.stream().noneMatch(one -> one.statement().role().equals(role)))
            .toList();
    if (!open.isEmpty()) {
      changeSinceLastSignOff().ifPresent(faults::add);
      open.forEach(role -> faults.add("The sign-off of the role " + role + " is missing."));
    }
    return new Standing(state(faults, rejections), digests, roles, entries, faults);
  }

  private Standing.State state(List<String> faults, List<SignOff> rejections) {
    if (faults.isEmpty()) {
      return signers == null ? Standing.State.UNVERIFIED : Standing.State.APPROVED;
    }
    return rejections.isEmpty() ? Standing.State.NOT_APPROVED : Standing.State.REJECTED;
  }

  private Standing.Bearing bearing(SignOff signOff) {
    if (!signOff.statement().digests().equals(digests)) {
      return Standing.Bearing.OTHER_VERSION;
    }
    if (register.signOffs().stream().anyMatch(later -> supersedes(later, signOff))) {
      return Standing.Bearing.SUPERSEDED;
    }
    return flaw(signOff).isPresent() ? Standing.Bearing.NOT_VALID : Standing.Bearing.CURRENT;
  }

  // Only the same person can take a decision back.
  private boolean supersedes(SignOff later, SignOff earlier) {
    Statement now = later.statement();
    return now.number() > earlier.statement().number()
        && now.digests().equals(digests)
        && now.role().equals(earlier.statement().role())
        && (signers == null
            ? later.key().equals(earlier.key())
            : signers.areOnePerson(later.key(), earlier.key()))
        && flaw(later).isEmpty();
  }

  private Optional<String> flaw(SignOff signOff) {
    Statement statement = signOff.statement();
    if (signers != null) {
      String list = String.valueOf(signers.file().getFileName());
      String namespace = Statement.namespace(statement.role());
      if (signers.principals(signOff.key()).isEmpty()) {
        return Optional.of(
            "The key %s is unknown: %s does not list it.".formatted(statement.key(), list));
      }
      if (!signers.allows(signOff.key(), namespace)) {
        return Optional.of(
            "%s may not hold the role %s: in %s the key lacks the namespace %s."
                .formatted(signer(signOff), statement.role(), list, namespace));
      }
      if (!signers.allows(signOff.key(), namespace, statement.time())) {
        return Optional.of(
            "By %s, the key of %s was not valid at %s."
                .formatted(list, signer(signOff), statement.time()));
      }
    }
    if (!register.hasEvidenceOf(statement)) {
      return Optional.of(
          "The validation evidence that was signed, %s, is gone or has changed."
              .formatted(register.evidenceOf(statement).getFileName()));
    }
    return !rejects(signOff) && !statement.failures().isEmpty() && statement.waiver().isBlank()
        ? Optional.of("It approves a failed validation without a waiver.")
        : Optional.empty();
  }

  private static boolean rejects(SignOff signOff) {
    return signOff.statement().decision() == Statement.Decision.REJECTED;
  }

  private String rejected(SignOff rejection) {
    Statement statement = rejection.statement();
    return "%s rejected the model as %s%s."
        .formatted(
            signer(rejection),
            statement.role(),
            statement.comment().isEmpty() ? "" : ": " + Statement.quoted(statement.comment()));
  }

  private List<String> doubledRoles(List<SignOff> current) {
    Set<String> faults = new LinkedHashSet<>();
    for (int i = 0; i < current.size(); i++) {
      SignOff second = current.get(i);
      for (SignOff first : current.subList(0, i)) {
        boolean onePerson =
            signers == null
                ? first.key().equals(second.key())
                : signers.mayBeOnePerson(first.key(), second.key());
        if (onePerson && !first.statement().role().equals(second.statement().role())) {
          faults.add(
              "One person holds two roles: %s signed as %s and as %s. Remove the sign-off that is in error."
                  .formatted(signer(first), first.statement().role(), second.statement().role()));
        }
      }
    }
    return List.copyOf(faults);
  }

  private Optional<String> changeSinceLastSignOff() {
    return register.signOffs().stream()
        .map(SignOff::statement)
        .reduce((earlier, later) -> later)
        .filter(last -> !last.digests().equals(digests))
        .map(
            last ->
                "The model has changed since version %s was signed on %s, in %s. 'obligor diff' shows how."
                    .formatted(
                        Words.oneLine(last.version()),
                        LocalDate.ofInstant(last.time(), ZoneOffset.UTC),
                        Words.all(digests.differences(last.digests()))));
  }

  private String signer(SignOff signOff) {
    List<String> principals = signers == null ? List.of() : signers.principals(signOff.key());
    return principals.isEmpty()
        ? signOff.key().fingerprint()
        : Words.oneLine(String.join(", ", principals));
  }
}
