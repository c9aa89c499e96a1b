package org.cutrank.support.io;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The endings of file names that say what a file holds, and are no part of what it is called. */
public enum FileSuffixes {
  GRAPH(
      "graph mgraph metis chaco mtx mm gr col clq dimacs stp grf scotch net paj gml graphml adjlist"
          + " edges edgelist el csv tsv"),
  TABLE("csv tsv json"),
  PACKED("gz bz2 xz z zst zip tar tgz tbz tbz2 txz"),
  /** Instances that only other solvers read, and endings that fit any file. */
  OTHER("hgr parhip bgf tsp atsp vrp cnf wcnf mps lp qap txt dat data in xml bin");

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<String> suffixes;

  FileSuffixes(String words) {
    suffixes = Set.of(words.split(" "));
  }

  public boolean ends(String name) {
    int dot = name.lastIndexOf('.');
    return dot > 0 && suffixes.contains(name.substring(dot + 1).toLowerCase(Locale.ROOT));
  }

  /** Takes every ending of the given kinds off a file's name, as from {@code x.graph.hgr.gz}. */
  public static String strip(String name, FileSuffixes... kinds) {
    String stem = name;
    while (endsInAny(stem, kinds)) {
      stem = stem.substring(0, stem.lastIndexOf('.'));
    }
    return stem;
  }

  private static boolean endsInAny(String name, FileSuffixes... kinds) {
    return Stream.of(kinds).anyMatch(kind -> kind.ends(name));
  }
}
