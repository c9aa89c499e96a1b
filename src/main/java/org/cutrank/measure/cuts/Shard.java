package org.cutrank.measure.cuts;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutrank.support.InputException;

/** One of several equal parts of a plan, counted from 0. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(0, 1);

  private static final int MAX_COUNT = 1_000_000;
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
    return new InputException(
        "there is no shard '%s'; give I/N with I from 0 to N - 1 and N at most %s, such as 0/8",
        text, MAX_COUNT);
  }

  /**
   * Marks this shard's runs in each block. Whole graphs are dealt out while they go round, so that
   * few are made twice, and the rest run by run. Every shard thus has the same share of every
   * block, to within one run, whatever the runs cost.
   */
  Map<RunBlock, BitSet> share(List<RunBlock> blocks) {
    Map<RunBlock, BitSet> share = new LinkedHashMap<>();
    long dealt = 0;
    for (RunBlock block : blocks) {
      BitSet mine = new BitSet();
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

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
