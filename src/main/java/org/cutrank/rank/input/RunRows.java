package org.cutrank.rank.input;

import java.text.Normalizer;
import org.cutrank.support.io.Column;
import org.cutrank.support.io.CsvReader;

/** How a row of any table of runs names its run. */
final class RunRows {
  static final String REPEAT_REMEDY =
      "remove the repeated rows, or give different runs different numbers";
  private static final double MAX_COST = 1e100;

  private RunRows() {}

  /** An accent may be stored as one character or as two, and the name is the same. */
  static String name(CsvReader csv, Column column) {
    return Normalizer.normalize(csv.text(column), Normalizer.Form.NFC);
  }

  /** Returns a cost small enough that sums of its square stay finite. */
  static double checked(double cost, CsvReader csv, Column column) {
    if (Math.abs(cost) > MAX_COST) {
      throw csv.error(column, "is beyond ±1e100; rescale the costs, or remove a failed run");
    }
    return cost;
  }

  /** Keeps a plain number, and hashes a name to a negative id: millions of names need no table. */
  static long id(String name) {
    boolean plain = name.length() <= 18 && (name.length() == 1 || !name.startsWith("0"));
    long number = 0;
    long hash = 0;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      plain &= c >= '0' && c <= '9';
      number = 10 * number + (c - '0');
      hash = mix(hash, c);
    }
    return plain ? number : Long.MIN_VALUE + (hash >>> 2);
  }

  static long mix(long hash, long part) {
    return Long.rotateLeft((hash + part + 1) * 0x9E3779B97F4A7C15L, 29);
  }
}
