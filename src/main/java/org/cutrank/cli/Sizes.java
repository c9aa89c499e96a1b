package org.cutrank.cli;

import static org.cutrank.support.InputException.refuseIf;

import java.util.List;
import java.util.stream.Stream;
import org.cutrank.support.Numbers;
import org.cutrank.support.io.TextInput;

/** Reads numbers of vertices, such as {@code 1000} or {@code 1e5}. */
final class Sizes {
  private Sizes() {}

  /** Skips blanks, since Maven passes an empty value for a property that is not set. */
  static List<Integer> parseAll(List<String> lists) {
    Stream<String> sizes = Stream.of(String.join(",", lists).split(","));
    return sizes.filter(size -> !size.isBlank()).map(Sizes::parse).distinct().toList();
  }

  static int parse(String text) {
    double size = Numbers.parse(text.strip());
    String problem = "%s is not a size; give N as a whole number from 2 to 2 billion";
    refuseIf(size < 1 || size != (int) size, problem, TextInput.quote(text));
    return (int) size;
  }
}
