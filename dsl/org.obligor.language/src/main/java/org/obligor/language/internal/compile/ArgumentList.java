package org.obligor.language.internal.compile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.obligor.engine.internal.text.Words;
import org.obligor.model.Call;
import org.obligor.model.CallArgument;
import org.obligor.model.Expression;

/** Matches the arguments of a call, by position and by name, to those that can be given. */
record ArgumentList(Compilation compilation, Call call) {
  /** By name, in the order of the call. */
  Map<String, Expression> match(List<String> names, List<String> required) {
    Map<String, Expression> given = new LinkedHashMap<>();
    Broken.each(
        call.getArguments(),
        argument -> {
          String name = nameOf(argument, names);
          if (given.putIfAbsent(name, argument.getValue()) != null) {
            throw compilation.report.add(
                Code.DUPLICATE,
                compilation.nameOf(argument),
                "The argument '%s' is given twice.".formatted(name),
                "Remove one of the two.");
          }
          return name;
        });
    List<String> lacking = required.stream().filter(name -> !given.containsKey(name)).toList();
    if (!lacking.isEmpty()) {
      throw compilation.report.add(
          Code.MISSING_ARGUMENT,
          compilation.nameOf(call),
          "%s needs %s."
              .formatted(
                  call.getName(),
                  Words.all(lacking.stream().map(name -> "'" + name + "'").toList())),
          "Add "
              + lacking.stream().map(name -> name + ": ...").collect(Collectors.joining(", "))
              + " to the call.");
    }
    return given;
  }

  private String nameOf(CallArgument argument, List<String> names) {
    String takes = names.isEmpty() ? "It takes none." : "It takes " + Words.all(names) + ".";
    if (argument.getName() != null) {
      if (!names.contains(argument.getName())) {
        throw compilation.report.misspelt(
            Code.UNKNOWN_ARGUMENT,
            compilation.nameOf(argument),
            "%s has no argument '%s'.".formatted(call.getName(), argument.getName()),
            argument.getName(),
            names,
            takes);
      }
      return argument.getName();
    }
    int position = call.getArguments().indexOf(argument);
    if (call.getArguments().subList(0, position).stream()
        .anyMatch(earlier -> earlier.getName() != null)) {
      throw compilation.report.add(
          Code.INVALID_ARGUMENT,
          compilation.at(argument),
          "An argument without a name follows one with a name.",
          "Put its name and a colon before it.");
    }
    if (position >= names.size()) {
      throw compilation.report.add(
          Code.UNKNOWN_ARGUMENT,
          compilation.at(argument),
          "This is one argument too many for " + call.getName() + ".",
          takes);
    }
    return names.get(position);
  }

  /** For a function that takes any number of arguments. */
  List<Expression> unnamed() {
    if (call.getArguments().isEmpty()) {
      throw compilation.report.add(
          Code.MISSING_ARGUMENT,
          compilation.nameOf(call),
          call.getName() + " needs at least one argument.",
          "Put the values in the brackets.");
    }
    return Broken.each(
        call.getArguments(),
        argument -> {
          if (argument.getName() != null) {
            throw compilation.report.add(
                Code.UNKNOWN_ARGUMENT,
                compilation.nameOf(argument),
                "The arguments of " + call.getName() + " have no names.",
                "Remove the name and the colon.");
          }
          return argument.getValue();
        });
  }
}
