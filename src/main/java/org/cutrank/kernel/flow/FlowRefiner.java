package org.cutrank.kernel.flow;

import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.Refiner;

/**
 * Looks for a lower cut within a band around the present one (Sanders and Schulz, 2011). While the
 * minimum cut is unbalanced, the lighter side takes one more vertex and the flow goes on, as in
 * FlowCutter (Hamann and Strasser, 2018; Gottesbüren, Hamann and Wagner, 2019).
 */
public final class FlowRefiner {
  /** A search is given up after this much work for each arc of the band. */
  private static final int WORK_PER_ARC = 60;

  private final Refiner refiner;
  private final FlowNetwork network;
  private final MaxFlow flow;

  /** The band's vertices: side 0's by distance from the cut, and then side 1's. */
  private final int[] band;

  private final boolean[] inBand;

  /** By side: the nodes next to those that are tied to it. */
  private final NodeQueue[] frontier = {new NodeQueue(), new NodeQueue()};

  /** By side: those of its frontier that were free when last seen. */
  private final NodeQueue[] freeFrontier = {new NodeQueue(), new NodeQueue()};

  private int count;
  private int countOnZero;
  private int arcs;

  public FlowRefiner(int vertices, Refiner refiner) {
    this.refiner = refiner;
    network = new FlowNetwork(vertices);
    flow = new MaxFlow(network);
    band = new int[vertices];
    inBand = new boolean[vertices];
  }

  /** Returns the arcs looked at in all searches so far. */
  public long work() {
    return flow.work;
  }

  /**
   * Makes one search on the refiner's partition, takes on any balanced cut that is no higher, and
   * returns whether it fell. On each side the band is this much wider than what may cross.
   */
  public boolean improve(long tolerance, long width, long mostWork) {
    Level level = refiner.level();
    long most = (level.totalSize + tolerance) / 2;
    count = 0;
    arcs = 0;
    for (int side = 0; side < 2; side++) {
      countOnZero = count;
      long size = refiner.sideSize(side);
      long room = Math.max(0, most - refiner.sideSize(1 - side));
      long limit = Math.min(size - size / 4, Math.min(room, width) + width);
      network.terminalSize[side] = size - growBand(side, limit);
    }
    long before = refiner.cut();
    network.build(level, refiner.sides(), before, band, count);
    flow.work += 3L * arcs;
    int side = balancedTree(level.totalSize - most, most, before, mostWork);
    for (int node = 0; node < count; node++) {
      inBand[band[node]] = false;
      if (side >= 0 && (flow.tree[node] == side) != (refiner.sides()[band[node]] == side)) {
        refiner.move(band[node]);
      }
    }
    return refiner.cut() < before;
  }

  /** Searches one side breadth first from the cut, and returns the size taken. */
  private long growBand(int side, long limit) {
    Level level = refiner.level();
    byte[] sides = refiner.sides();
    int next = count;
    long room = limit;
    for (int i = 0; i < refiner.candidates(); i++) {
      int v = refiner.candidate(i);
      if (sides[v] == side && refiner.isOnBoundary(v)) {
        room -= take(level, v, room);
      }
    }
    for (; next < count && room > 0; next++) {
      for (int e = level.offsets[band[next]], end = level.offsets[band[next] + 1]; e < end; e++) {
        int u = level.neighbors[e];
        if (sides[u] == side && !inBand[u]) {
          room -= take(level, u, room);
        }
      }
    }
    return limit - room;
  }

  private long take(Level level, int v, long room) {
    if (level.size(v) > room) {
      return 0;
    }
    inBand[v] = true;
    band[count++] = v;
    arcs += level.offsets[v + 1] - level.offsets[v];
    return level.size(v);
  }

  /** Returns the tree that makes a balanced side with a cut within the limit, or -1. */
  private int balancedTree(long least, long most, long cutLimit, long mostWork) {
    flow.start();
    for (int side = 0; side < 2; side++) {
      frontier[side].reset(count);
      freeFrontier[side].reset(count);
    }
    long workLimit = flow.work + Math.min(mostWork, (long) WORK_PER_ARC * arcs);
    while (flow.maximise(cutLimit, workLimit)) {
      int lighter = flow.treeSize[0] <= flow.treeSize[1] ? 0 : 1;
      if (flow.treeSize[1 - lighter] >= least && flow.treeSize[1 - lighter] <= most) {
        return 1 - lighter;
      } else if (flow.treeSize[lighter] >= least) {
        return lighter;
      }
      tieTree(lighter);
      int node = pierce(lighter);
      if (node < 0) {
        break;
      }
      flow.tie(node, lighter);
    }
    return -1;
  }

  private void tieTree(int side) {
    NodeQueue joined = flow.joined[side];
    while (joined.size() > 0) {
      int node = joined.remove();
      if (flow.tree[node] == side) {
        flow.tie(node, side);
        for (int arc = network.first[node], end = network.end[node]; arc < end; arc++) {
          int other = network.head[arc];
          if (flow.tree[other] != side) {
            frontier[side].add(other);
            freeFrontier[side].add(other);
          }
        }
      }
    }
  }

  /** Picks a side's next node: a free one, which adds no flow, or else the deepest in that side. */
  private int pierce(int side) {
    while (freeFrontier[side].size() > 0) {
      int node = freeFrontier[side].remove();
      if (flow.tree[node] == MaxFlow.FREE) {
        return node;
      }
    }
    int best = -1;
    flow.work += frontier[side].size();
    for (int left = frontier[side].size(); left > 0; left--) {
      int node = frontier[side].remove();
      if (!flow.isTied(node)) {
        frontier[side].add(node);
        if (flow.tree[node] == MaxFlow.FREE) {
          freeFrontier[side].add(node);
        }
        best = best < 0 || depth(node, side) > depth(best, side) ? node : best;
      }
    }
    if (freeFrontier[side].size() > 0) {
      return freeFrontier[side].remove();
    }
    return best >= 0 ? best : deepestLoose(side);
  }

  /** For a side whose terminal touches no node that is left. */
  private int deepestLoose(int side) {
    int best = -1;
    flow.work += count;
    for (int node = 0; node < count; node++) {
      if (!flow.isTied(node) && (best < 0 || depth(node, side) > depth(best, side))) {
        best = node;
      }
    }
    return best;
  }

  private int depth(int node, int side) {
    int intoZero = node < countOnZero ? node + 1 : countOnZero - node - 1;
    return side == 0 ? intoZero : -intoZero;
  }
}
