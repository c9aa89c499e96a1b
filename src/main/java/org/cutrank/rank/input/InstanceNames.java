package org.cutrank.rank.input;

import static org.cutrank.support.io.TextInput.quote;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutrank.support.io.FileSuffixes;

/**
 * Gives {@code graphs/x.graph} and {@code x.graph.hgr} one name. Where one algorithm has two such
 * spellings in one file, as {@code small/x} and {@code large/x}, they are two instances, and keep
 * as much of their paths as tells them apart.
 */
final class InstanceNames {
  private static final int MOST_EXAMPLES = 10_000;

  /** What surrounds a name. */
  private record Affixes(List<String> folders, String suffix) {
    List<String> lastFolders(int count) {
      return folders.subList(Math.max(0, folders.size() - count), folders.size());
    }
  }

  /** How much of its affixes a name keeps. */
  private record Kept(int folders, boolean suffix) {
    static final Kept NOTHING = new Kept(0, false);

    Kept and(Kept other) {
      return new Kept(Math.max(folders, other.folders), suffix || other.suffix);
    }
  }

  private final Map<String, Kept> kept = new HashMap<>();
  private final Map<String, Kept> needed = new HashMap<>();
  private final Map<Affixes, Affixes> shared = new HashMap<>();
  private final Long2ObjectOpenHashMap<Affixes> firstAffixes = new Long2ObjectOpenHashMap<>();
  private final Map<String, String> firstSpellings = new HashMap<>();
  private boolean sawBare;
  private boolean sawAffixes;

  /** Bare names can clash only with others, and millions of them alone must not fill the heap. */
  private boolean comparesBare;

  private String joined = "";
  private String apart = "";

  /** Names an instance. The writer stands for the row's file, algorithm and size. */
  String name(String spelling, long writer) {
    int start = Math.max(spelling.lastIndexOf('/'), spelling.lastIndexOf('\\')) + 1;
    int end = start + FileSuffixes.strip(spelling.substring(start), FileSuffixes.values()).length();
    boolean bare = end - start == spelling.length();
    sawBare |= bare;
    sawAffixes |= !bare;
    if (start == end || (bare && !comparesBare)) {
      return spelling;
    }
    String stem = spelling.substring(start, end);
    String parent = spelling.substring(0, start).replace('\\', '/');
    List<String> folders = start == 0 ? List.of() : List.of(parent.split("/"));
    Affixes affixes = shared.computeIfAbsent(new Affixes(folders, spelling.substring(end)), a -> a);
    Kept keep = kept.getOrDefault(stem, Kept.NOTHING);
    StringBuilder path = new StringBuilder();
    affixes.lastFolders(keep.folders()).forEach(folder -> path.append(folder).append('/'));
    String name = path + stem + (keep.suffix() ? affixes.suffix() : "");

    Affixes first = firstAffixes.putIfAbsent(RunRows.mix(RunRows.id(name), writer), affixes);
    if (first != null && !first.equals(affixes)) {
      needed.merge(stem, difference(first, affixes).and(keep), Kept::and);
      apart = spelling;
    } else if (joined.isEmpty() && firstSpellings.size() < MOST_EXAMPLES) {
      String other = firstSpellings.computeIfAbsent(name, n -> spelling);
      joined = other.equals(spelling) ? "" : quote(other) + " and " + quote(spelling);
    }
    return name;
  }

  private static Kept difference(Affixes one, Affixes other) {
    if (one.folders().equals(other.folders())) {
      return new Kept(0, true);
    }
    int count = 1;
    while (one.lastFolders(count).equals(other.lastFolders(count))) {
      count++;
    }
    return new Kept(count, false);
  }

  /** Returns whether two instances were given one name, which the next reading will not do. */
  boolean revise() {
    boolean changed = !needed.isEmpty() || (sawBare && sawAffixes && !comparesBare);
    comparesBare = sawBare && sawAffixes;
    kept.putAll(needed);
    needed.clear();
    firstAffixes.clear();
    firstAffixes.trim();
    if (changed) {
      firstSpellings.clear();
      joined = "";
    }
    return changed;
  }

  void addNotes(List<String> notes) {
    if (!joined.isEmpty()) {
      notes.add("names that differ only in folder or suffix are one instance, as are " + joined);
    }
    if (!apart.isEmpty()) {
      notes.add(
          "one algorithm ran on %s and on its namesake in another folder or with another suffix, so such pairs are two instances"
              .formatted(quote(apart)));
    }
  }
}
