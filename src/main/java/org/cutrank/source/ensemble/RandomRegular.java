package org.cutrank.source.ensemble;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.cutrank.graph.Graph;
import org.cutrank.graph.GraphBuilder;
import org.cutrank.support.InputException;

/**
 * Random regular graphs, by pairing d stubs a vertex at random (Bollobás, 1980).
 *
 * <p>Up to degree 3, a loop or a repeated edge starts the pairing again, which is exactly uniform.
 * That takes about exp(d²/4) tries, so at higher degrees only the bad pair is drawn again (Steger
 * and Wormald, 1999), which is uniform in the limit of large N.
 */
record RandomRegular(int degree) implements Ensemble {
  private static final int MAX_EXACT_DEGREE = 3;

  @Override
  public String id() {
    return "regular:degree=" + degree;
  }

  @Override
  public String label() {
    return "random " + degree + "-regular";
  }

  @Override
  public void checkSize(int vertices) {
    Ensemble.super.checkSize(vertices);
    String cause = "no %s-regular graph has N = %s vertices; make N or --degree even";
    InputException.refuseIf(vertices % 2 == 1 && degree % 2 == 1, cause, degree, vertices);
  }

  @Override
  public double expectedEdges(int vertices) {
    return (double) degree * vertices / 2;
  }

  @Override
  public Graph generate(int vertices, long seed) {
    checkSize(vertices);
    // Pairing rarely completes on dense graphs, so those are drawn as their complements.
    int drawn = Math.min(degree, vertices - 1 - degree);
    UniformRandomProvider random = new SplitMix64(seed);
    int[] stubs = new int[vertices * drawn];
    Arrays.setAll(stubs, stub -> stub / drawn);
    LongSet pairs = new LongOpenHashSet(stubs.length / 2);
    while (!pair(stubs, drawn <= MAX_EXACT_DEGREE, pairs, random)) {
      pairs.clear();
    }
    return drawn == degree ? graph(vertices, stubs) : complement(vertices, pairs);
  }

  /** Arranges the stubs so that each two in a row are an edge, or gives up. */
  private static boolean pair(
      int[] stubs, boolean exact, LongSet pairs, UniformRandomProvider random) {
    long failures = 0;
    for (int left = stubs.length; left > 0; ) {
      IntArrays.swap(stubs, random.nextInt(left), left - 1);
      IntArrays.swap(stubs, random.nextInt(left - 1), left - 2);
      if (stubs[left - 1] != stubs[left - 2] && pairs.add(key(stubs[left - 1], stubs[left - 2]))) {
        left -= 2;
        failures = 0;
      } else if (exact || ++failures > 10.0 * left * left) {
        return false;
      }
    }
    return true;
  }

  private static Graph graph(int vertices, int[] pairedStubs) {
    GraphBuilder builder = Graph.builder(vertices);
    for (int i = 0; i < pairedStubs.length; i += 2) {
      builder.edge(pairedStubs[i], pairedStubs[i + 1]);
    }
    return builder.build();
  }

  private static Graph complement(int vertices, LongSet pairs) {
    GraphBuilder builder = Graph.builder(vertices);
    for (int v = 0; v < vertices; v++) {
      for (int u = 0; u < v; u++) {
        if (!pairs.contains(key(u, v))) {
          builder.edge(u, v);
        }
      }
    }
    return builder.build();
  }

  private static long key(int u, int v) {
    return (long) Math.min(u, v) << 32 | Math.max(u, v);
  }
}
