package org.obligor.validation.internal;

import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Argument.Trait;
import org.obligor.engine.method.Evidence;
import org.obligor.engine.method.MethodException;
import org.obligor.engine.method.Range;

/** The arguments that are the same for every row. */
final class Constants {
  private Constants() {}

  static Argument number(String name, Range range, String meaning) {
    return Argument.number(name, meaning).within(range).with(Trait.CONSTANT);
  }

  static Argument whole(String name, double least, double most, String meaning) {
    return number(name, Range.closed(least, most), meaning).with(Trait.WHOLE);
  }

  static double read(Evidence run, Argument argument) {
    return valid(run.numbers(argument)[0], argument);
  }

  static double[] list(Evidence run, Argument argument) {
    return run.lists(argument).stream().mapToDouble(item -> valid(item[0], argument)).toArray();
  }

  private static double valid(double value, Argument argument) {
    if (Double.isNaN(value)) {
      throw new MethodException(argument + " must be " + argument.validInWords());
    }
    return value;
  }
}
