package org.cutrank.contestant;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URL;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.cutrank.contestant.outside.Executables;
import org.cutrank.heuristic.Heuristic;

/** Fingerprints a plug-in by its class and those it names, directly or not, however packed. */
final class PlugInBuilds extends ClassValue<String> {
  static final PlugInBuilds OF_CLASS = new PlugInBuilds();

  /** A text constant in a class file is the tag 1, two bytes of length, and the text. */
  private static final Pattern CONSTANT = Pattern.compile("(?s)\\x01(?=\\x00(.))");

  /** The libraries that cutrank offers to plug-ins. On Spark they may be other copies. */
  private static final Pattern OFFERED =
      Pattern.compile("it/unimi/dsi/fastutil/|org/apache/commons/math3/");

  @Override
  protected String computeValue(Class<?> plugIn) {
    Map<String, String> classes = new HashMap<>();
    Deque<String> pending = new ArrayDeque<>(List.of(plugIn.getName().replace('.', '/')));
    while (!pending.isEmpty()) {
      String name = pending.pop();
      boolean isNew = name.matches("[\\p{L}_$][\\p{L}\\p{N}_$/]*") && !classes.containsKey(name);
      URL file = isNew ? plugIn.getResource("/" + name + ".class") : null;
      if (file != null && (classes.isEmpty() || !isProvided(name, file.toString()))) {
        String code = Uncheck.apply(IOUtils::toString, file, ISO_8859_1);
        classes.put(name, code);
        for (Matcher tag = CONSTANT.matcher(code); tag.find(); ) {
          int end = Math.min(code.length(), tag.end(1) + tag.group(1).charAt(0));
          byte[] text = code.substring(tag.end(1), end).getBytes(ISO_8859_1);
          pending.push(new String(text, UTF_8).replace('.', '/'));
        }
      }
    }
    // Where file names ignore case, a class can be found under two names.
    String code = String.join("", new TreeSet<>(classes.values()));
    return plugIn.getSimpleName() + " " + Executables.fingerprint(List.of(), code);
  }

  private static boolean isProvided(String name, String url) {
    String own = String.valueOf(Heuristic.class.getResource("Heuristic.class"));
    boolean isOurs = url.startsWith(own.replace("heuristic/Heuristic.class", ""));
    return isOurs || url.startsWith("jrt:") || OFFERED.matcher(name).lookingAt();
  }
}
