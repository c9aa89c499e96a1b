package org.cutrank.contestant.outside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cutrank.contestant.outside.ProgramException.malformed;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutrank.support.io.TextInput;

/** What a program printed in one run, on either stream. */
record ProgramOutput(String text) {
  /** Of a longer output, so many bytes are kept from each end. */
  private static final int KEPT_BYTES = 2 << 20;

  private static final int LINES_SHOWN = 3;
  private static final int CHARACTERS_SHOWN = 300;
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*[a-zA-Z]");
  private static final Pattern FOLDERS =
      Pattern.compile("(?<![\\w.~/\\\\])(?:/|[A-Z]:\\\\)(?:[^\\s/\\\\:'\"]+[/\\\\])+");

  static ProgramOutput read(Path file) throws IOException {
    try (var in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(KEPT_BYTES), UTF_8);
      in.skipNBytes(Math.max(0, Files.size(file) - 2L * KEPT_BYTES));
      String end = new String(in.readNBytes(KEPT_BYTES), UTF_8);
      return new ProgramOutput(COLOUR.matcher(start + end).replaceAll(""));
    }
  }

  /** Returns the last time that the pattern finds. */
  double seconds(Pattern pattern, double cpuSeconds) {
    String printed = null;
    for (Matcher found = pattern.matcher(text); found.find(); ) {
      printed = found.group(1);
    }
    if (printed == null) {
      throw malformed("printed no time like '" + pattern + "'");
    }
    String number = printed.strip().replace(',', '.');
    if (!number.matches("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")
        || Double.parseDouble(number) > Integer.MAX_VALUE) {
      throw malformed("printed " + TextInput.quote(printed) + " as its seconds");
    }
    BigDecimal seconds = new BigDecimal(number);
    // A 0 only says that the run was shorter than the last printed digit.
    double lastDigit = seconds.ulp().doubleValue();
    return seconds.signum() > 0 ? seconds.doubleValue() : Math.min(lastDigit, cpuSeconds);
  }

  /** Returns the last lines as one. It is stored with results, so paths lose their folders. */
  String end(List<Path> folders) {
    List<String> lines = text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    String end =
        String.join(" | ", lines.subList(Math.max(0, lines.size() - LINES_SHOWN), lines.size()));
    for (Path folder : folders) {
      end = end.replace(folder + File.separator, "");
    }
    end = end.substring(Math.max(0, end.length() - 4 * CHARACTERS_SHOWN));
    end = FOLDERS.matcher(end).replaceAll("").replaceAll("\\p{Cc}", " ");
    int excess = end.length() - CHARACTERS_SHOWN;
    return excess > 0 ? "..." + end.substring(end.offsetByCodePoints(excess - 1, 1)) : end;
  }
}
