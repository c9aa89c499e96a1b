package org.cutrank.cli;

import static org.cutrank.support.InputException.refuseIf;

import java.math.BigDecimal;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.cutrank.support.Durations;
import org.cutrank.support.InputException;
import org.cutrank.support.Numbers;
import org.cutrank.support.io.TextInput;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the flags' values as they are parsed, so that a mistake shows before any work. */
final class Converters {
  private static final double MAX_DECADES = 30;

  private Converters() {}

  /** Makes picocli report an {@link InputException} in its own words, after the flag's name. */
  private abstract static class Converter<T> implements ITypeConverter<T> {
    abstract T parse(String text);

    @Override
    public T convert(String text) {
      try {
        return parse(text.strip());
      } catch (InputException invalid) {
        throw new TypeConversionException(invalid.getMessage());
      }
    }
  }

  /** A time such as {@code 2s} or {@code 500ms}. */
  static final class Seconds extends Converter<Double> {
    @Override
    Double parse(String text) {
      return Durations.seconds(text);
    }
  }

  /** A share under 1, as {@code 3%} or {@code 0.03}. */
  static final class Fraction extends Converter<Double> {
    @Override
    Double parse(String text) {
      double share = share(text);
      String problem = "'%s' is no share from 0 to under 100%%; write it as 3%% or 0.03";
      refuseIf(!(share >= 0 && share < 1), problem, text);
      return share;
    }
  }

  /** A share as {@code 10%} or {@code 10}; NaN for the blank of an unset Maven property. */
  static final class Percentage extends Converter<Double> {
    @Override
    Double parse(String text) {
      // A bare 0.1 could mean a tenth or a thousandth.
      double share = share(text.matches("\\d+") ? text + "%" : text.endsWith("%") ? text : "");
      refuseIf(!(text.isEmpty() || share >= 0), "'%s' is no percentage; write it as 10%%", text);
      return share;
    }
  }

  /** Reads {@code 0.025}, {@code 2.5%} or {@code 2,5 %}, and gives NaN for anything else. */
  private static double share(String text) {
    try {
      boolean percent = text.endsWith("%");
      String digits = percent ? text.replaceFirst(" ?%$", "").replace(',', '.') : text;
      return new BigDecimal(digits).scaleByPowerOfTen(percent ? -2 : 0).doubleValue();
    } catch (NumberFormatException | ArithmeticException notANumber) {
      return Double.NaN;
    }
  }

  /** The ends of an axis. */
  record Span(double min, double max) {}

  static final class SizeSpan extends Converter<Span> {
    @Override
    Span parse(String text) {
      String[] ends = pair(text, "100,10000");
      Span span = new Span(Sizes.parse(ends[0]), Sizes.parse(ends[1]));
      refuseIf(span.min > span.max, "it runs backwards; give the smaller size first");
      return span;
    }
  }

  static final class TimeSpan extends Converter<Span> {
    @Override
    Span parse(String text) {
      String[] ends = pair(text, "1ms,10s");
      Span span = new Span(Durations.seconds(ends[0]), Durations.seconds(ends[1]));
      boolean fits = span.min < span.max && Math.log10(span.max / span.min) <= MAX_DECADES;
      refuseIf(!fits, "it takes the shorter time first, and at most 30 decades");
      return span;
    }
  }

  /** A time or a cut, at a size if one is named. */
  record Question(OptionalInt size, double value, boolean hasUnit) {
    private static Question of(String text, ToDoubleFunction<String> parser) {
      String[] parts = text.contains(",") ? pair(text, "1000,0.5") : new String[] {text};
      String value = parts[parts.length - 1];
      var size = parts.length == 1 ? OptionalInt.empty() : OptionalInt.of(Sizes.parse(parts[0]));
      return new Question(size, parser.applyAsDouble(value), !value.matches("[\\d.eE+-]+"));
    }
  }

  static final class TimeQuestion extends Converter<Question> {
    @Override
    Question parse(String text) {
      return Question.of(text, Durations::seconds);
    }
  }

  static final class CostQuestion extends Converter<Question> {
    @Override
    Question parse(String text) {
      return Question.of(text, Converters::number);
    }
  }

  private static String[] pair(String text, String example) {
    String[] parts = text.split("\\s*,\\s*", -1);
    String problem = "it takes two values, as in %s, not %s";
    refuseIf(parts.length != 2, problem, example, TextInput.quote(text));
    return parts;
  }

  private static double number(String text) {
    double number = Numbers.parse(text);
    String problem = "%s is not a number, or is too large; write it as 470 or 1.5e3";
    refuseIf(!Double.isFinite(number), problem, TextInput.quote(text));
    return number;
  }
}
