package org.obligor.ide.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.methods.MethodPage;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Result;
import org.obligor.ide.internal.sketch.Invocation;
import org.obligor.ide.internal.sketch.Mention;
import org.obligor.ide.internal.sketch.Scopes;
import org.obligor.language.internal.compile.Builtin;

/** What the methods and functions that a text calls take and give. */
record Signatures(Methods methods, Scopes scopes) {
  /** A method's page or a function's summary in Markdown, or else "". */
  String page(String name) {
    return methods
        .find(name)
        .map(method -> new MethodPage(method).markdown().strip())
        .or(
            () ->
                Builtin.named(name)
                    .map(
                        function ->
                            Markdown.blocks(Markdown.code(function.usage()), function.summary())))
        .orElse("");
  }

  List<Argument> arguments(Invocation call) {
    return methods
        .find(call.callee().text())
        .map(method -> method.declaration().arguments())
        .orElse(List.of());
  }

  Optional<Argument> argument(Invocation.Slot slot) {
    Stream<Argument> all = arguments(slot.call()).stream();
    return (slot.name().isEmpty()
            ? all.skip(slot.position())
            : all.filter(argument -> argument.name().equals(slot.name())))
        .findFirst();
  }

  /** Those that can follow a call, or a name for one, and a dot. */
  List<Result> results(@Nullable Mention owner) {
    if (owner == null) {
      return List.of();
    }
    Stream<Mention> callees =
        owner.role() == Mention.Role.CALLED
            ? Stream.of(owner)
            : scopes.declarations(owner).stream()
                .flatMap(value -> value.call().stream())
                .map(Invocation::callee);
    return callees
        .flatMap(callee -> methods.find(callee.text()).stream())
        .flatMap(method -> method.declaration().results().stream())
        .toList();
  }

  Optional<Result> result(Mention member) {
    return results(member.subject()).stream()
        .filter(result -> result.name().equals(member.text()))
        .findFirst();
  }
}
