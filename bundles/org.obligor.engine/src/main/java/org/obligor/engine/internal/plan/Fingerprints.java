package org.obligor.engine.internal.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.FieldType;
import org.obligor.engine.internal.data.Notation;
import org.obligor.engine.internal.text.Sha256;
import org.obligor.engine.method.Argument;

/**
 * Digests of all that decides what a step learns: the method, the expressions upstream of it, its
 * segment's condition and the exclusions. The names of computed values, comments and layout are
 * left out. Fit files store these digests, so the way they are made is part of that format.
 */
public final class Fingerprints {
  private final Map<Node, String> nodes = new HashMap<>();
  private final Map<MethodCall, String> calls = new HashMap<>();
  private final Function<MethodCall, String> downstream;

  private Fingerprints(Function<MethodCall, String> downstream) {
    this.downstream = downstream;
  }

  /** The fingerprint of each call that learns. */
  public static Map<MethodCall, String> of(List<MethodCall> calls, Node finalPd) {
    Fingerprints upstreamOnly = new Fingerprints(call -> "");
    Fingerprints all =
        new Fingerprints(
            call -> call.declaration().looksDownstream() ? upstreamOnly.digest(finalPd) : "");
    Map<MethodCall, String> result = new LinkedHashMap<>();
    calls.stream().filter(MethodCall::learns).forEach(call -> result.put(call, all.digest(call)));
    return result;
  }

  static String form(Field field) {
    return join(
        List.of(
            field.header(),
            field.type() == FieldType.TENOR ? "tenor" : "",
            field.notation().decimalMark()
                + field.notation().dateOrder().name()
                + (field.notation().earliestYear() == Notation.PLAIN.earliestYear()
                    ? ""
                    : String.valueOf(field.notation().earliestYear())),
            field.kind().word(),
            field.unit() == null ? "" : field.unit().word(),
            join(field.missing().stream().sorted().toList())));
  }

  private String digest(Node node) {
    String known = nodes.get(node);
    if (known == null) {
      if (node instanceof Named named) {
        // Two parameters with one value can be set apart on a run, so steps on them must not share
        // a fit.
        known =
            named.role() == Named.Role.PARAMETER
                ? hash(List.of("parameter", named.name(), digest(named.value())))
                : digest(named.value());
      } else {
        List<String> parts = new ArrayList<>(List.of(node.form()));
        if (node instanceof CallResult result) {
          parts.add(digest(result.call()));
        } else {
          node.inputs().forEach(input -> parts.add(digest(input)));
        }
        known = hash(parts);
      }
      nodes.put(node, known);
    }
    return known;
  }

  private String digest(MethodCall call) {
    String known = calls.get(call);
    if (known == null) {
      List<String> parts = new ArrayList<>();
      call.arguments()
          .forEach(
              (argument, value) -> {
                // Leaving defaults out lets a later release add an argument without outdating fits.
                if (argument.companionOf().isEmpty()
                    && !(argument.is(Argument.Trait.ADDED) && value instanceof SeriesEnd)
                    && argument
                        .defaultValue()
                        .filter(
                            fallback ->
                                digest(new Literal(fallback, Origin.NONE)).equals(digest(value)))
                        .isEmpty()) {
                  parts.add(argument.name() + "=" + digest(value));
                }
              });
      Collections.sort(parts);
      parts.add(call.name() + " " + call.declaration().version());
      if (call.learns()) {
        Collections.addAll(
            parts, digest(call.scope().member()), digest(call.counted()), downstream.apply(call));
      }
      known = hash(parts);
      calls.put(call, known);
    }
    return known;
  }

  private static String hash(List<String> parts) {
    return Sha256.of(join(parts).getBytes(UTF_8));
  }

  private static String join(List<String> parts) {
    return parts.stream().map(part -> part.length() + ":" + part).collect(Collectors.joining());
  }
}
