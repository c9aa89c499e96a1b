package org.cutrank.measure.cuts;

import static org.cutrank.support.InputException.refuseIf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutrank.support.InputException;
import org.cutrank.support.Words;

/** One of several equal parts of a plan, counted from 0. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(0, 1);

  private static final int MAX_COUNT = 1_000_000;
  private static final int MAX_NAMED = 20;
  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  public Shard {
    if (index < 0 || index >= count || count > MAX_COUNT) {
      throw noSuchShard(index + "/" + count);
    }
  }

  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw noSuchShard(text);
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  private static InputException noSuchShard(String text) {
    String remedy = "give I/N with I from 0 to N - 1 and N at most " + MAX_COUNT + ", such as 0/8";
    return new InputException("there is no shard '%s'; %s", text, remedy);
  }

  /** Marks this shard's runs: the same share of every block to within a run, whatever they cost. */
  Map<RunBlock, BitSet> share(List<RunBlock> blocks) {
    Map<RunBlock, BitSet> share = new LinkedHashMap<>();
    long dealt = 0;
    for (RunBlock block : blocks) {
      BitSet mine = new BitSet();
      // Whole graphs are dealt while they go round, so few are made twice; the rest run by run.
      int wholeGraphs = block.graphs() - block.graphs() % count;
      for (int graph = index; graph < wholeGraphs; graph += count) {
        mine.set(graph * block.runs(), (graph + 1) * block.runs());
      }
      int first = wholeGraphs * block.runs() + Math.floorMod(index - dealt, count);
      for (int run = first; run < block.totalRuns(); run += count) {
        mine.set(run);
      }
      dealt += block.totalRuns();
      share.put(block, mine);
    }
    return share;
  }

  /** Names repeated shards, and missing ones with a remedy for one. Refuses two splits. */
  public static List<String> gaps(
      List<Path> folders, List<Shard> shards, Function<Shard, String> remedy) {
    List<String> gaps = new ArrayList<>();
    Shard first = shards.stream().filter(shard -> shard.count > 1).findFirst().orElse(WHOLE);
    Map<Shard, Path> seen = new HashMap<>();
    for (int i = 0; i < shards.size(); i++) {
      Shard shard = shards.get(i);
      String cause =
          "%s: is shard %s, which does not match shard %s in %s; merge the shards of one split";
      boolean isOfOtherSplit = shard.count > 1 && shard.count != first.count;
      refuseIf(isOfOtherSplit, cause, folders.get(i), shard, first, seen.get(first));
      Path earlier = shard.count == first.count ? seen.putIfAbsent(shard, folders.get(i)) : null;
      if (earlier != null && shard.count > 1) {
        gaps.add("shard %s is repeated, in %s and %s".formatted(shard, earlier, folders.get(i)));
      }
    }
    int missing = first.count - seen.size();
    if (missing > 0) {
      Stream<Shard> all = IntStream.range(0, first.count).mapToObj(i -> new Shard(i, first.count));
      List<Shard> absent = all.filter(shard -> !seen.containsKey(shard)).limit(MAX_NAMED).toList();
      var named = Words.firstOf(absent.stream().map(Shard::toString).toList(), MAX_NAMED, missing);
      String gap = missing == 1 ? "shard %s is missing (%s)" : "shards %s are missing (%s)";
      gaps.add(gap.formatted(named, remedy.apply(absent.get(0))));
    }
    return gaps;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
