package org.obligor.report.internal.chapters;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.governance.internal.meaning.Contents;
import org.obligor.governance.internal.signoff.Standing;
import org.obligor.governance.internal.ssh.AllowedSigners;
import org.obligor.report.internal.content.Block;
import org.obligor.report.internal.content.Text;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.Scoring;

/**
 * Whether what was run is approved.
 *
 * @param departures a sentence on each way in which the run is not of the model as it is stored
 */
public record ApprovalState(Standing standing, boolean verified, List<String> departures) {
  static ApprovalState of(Scoring scoring, @Nullable AllowedSigners signers) {
    Request request = scoring.request();
    List<String> departures = new ArrayList<>();
    new TreeMap<>(request.parameters())
        .forEach(
            (name, value) ->
                departures.add(
                    "This document was made with --set %s=%s, not with the model's own value."
                        .formatted(name, value)));
    if (request.refit()) {
      departures.add("This document was made with --refit, so any fit file was ignored.");
    } else if (scoring.stored() == null && !scoring.run().plan().fittedSteps().isEmpty()) {
      departures.add(
          "The model has no fit file. It was fitted on the rows at hand, so its PDs are not fixed"
              + " yet.");
    }
    return new ApprovalState(
        Standing.of(scoring.model(), Contents.of(scoring).digests(), signers),
        signers != null,
        departures);
  }

  // The digests know nothing of --set, and a refit may happen to give the signed parameters.
  private Standing.State state() {
    return departures.isEmpty() || standing.state() == Standing.State.REJECTED
        ? standing.state()
        : Standing.State.NOT_APPROVED;
  }

  public String words() {
    return state().words();
  }

  /** Why it is not approved. */
  List<String> obstacles() {
    return Stream.concat(departures.stream(), standing.faults().stream()).toList();
  }

  List<Standing.Entry> current() {
    return standing.entries().stream()
        .filter(entry -> entry.bearing() == Standing.Bearing.CURRENT)
        .toList();
  }

  Block.Notice notice() {
    Text state = Text.strong(words() + ". ");
    boolean waived =
        current().stream().anyMatch(entry -> !entry.signOff().statement().waiver().isBlank());
    return switch (state()) {
      case APPROVED ->
          new Block.Notice(
              Block.Tone.GOOD,
              Text.of(
                  state, "Signed by ", standing.approvers(), waived ? ", with a waiver." : "."));
      case UNVERIFIED ->
          new Block.Notice(
              Block.Tone.CAUTION,
              Text.of(
                  state,
                  "Every role has signed, but no list of signers was given, so anybody might hold"
                      + " the keys."));
      case REJECTED ->
          new Block.Notice(Block.Tone.BAD, Text.of(state, "A signer has rejected this version."));
      case NOT_APPROVED ->
          new Block.Notice(
              Block.Tone.BAD,
              Text.of(
                  state,
                  departures.isEmpty()
                      ? "This version lacks the valid sign-offs that it needs."
                      : "No sign-off covers what this document describes."));
    };
  }
}
