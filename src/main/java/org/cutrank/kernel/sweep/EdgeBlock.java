package org.cutrank.kernel.sweep;

import java.util.Arrays;

/** A run of edges with their two messages each. */
final class EdgeBlock {
  /** A gain of 1 is 2^8. */
  static final int GAIN_BITS = 8;

  private static final int HALF = 1 << (GAIN_BITS - 1);

  /** A hub's field is clipped to this, so that multiplying it cannot overflow. */
  static final int STRONGEST_FIELD = 1 << 20;

  final int[] tails;
  final int[] heads;

  /** The edges' weights, which bound their messages. */
  final int[] limits;

  private final int[] toTails;
  private final int[] toHeads;

  EdgeBlock(int edges, int[] limits) {
    this.limits = limits;
    tails = new int[edges];
    heads = new int[edges];
    toTails = new int[edges];
    toHeads = new int[edges];
  }

  void clearMessages() {
    Arrays.fill(toTails, 0);
    Arrays.fill(toHeads, 0);
  }

  /**
   * Sends a message along each edge and then back, keeps the fields up to date, and returns the
   * change in the sum of the messages.
   */
  int exchange(int[] field, int[] scratch, int gain, int stride, int outerField) {
    int[] tails = this.tails;
    int[] heads = this.heads;
    int change = 0;
    for (int i = 0; i < tails.length; i++) {
      scratch[i] = field[tails[i]];
    }
    send(scratch, toTails, toHeads, gain, stride, outerField);
    for (int i = 0; i < heads.length; i++) {
      int step = scratch[i];
      int updated = field[heads[i]] + step;
      field[heads[i]] = updated;
      scratch[i] = updated;
      change += step;
    }
    send(scratch, toHeads, toTails, gain, stride, outerField);
    for (int i = 0; i < tails.length; i++) {
      int step = scratch[i];
      field[tails[i]] += step;
      change += step;
    }
    return change;
  }

  static int clip(int value, int limit) {
    return (Math.abs(value + limit) - Math.abs(value - limit)) >> 1;
  }

  /** Turns the senders' fields in {@code scratch} into the changes of their messages. */
  private void send(
      int[] scratch, int[] received, int[] sent, int gain, int stride, int outerField) {
    // Java 17 vectorises this form of loop: on a block's own arrays, and clipping with abs.
    int[] limits = this.limits;
    for (int i = 0; i < sent.length; i++) {
      int cavity = clip(scratch[i] - received[i] + outerField, STRONGEST_FIELD);
      int clipped = clip((cavity * gain + HALF) >> GAIN_BITS, limits[i]);
      int step = ((clipped - sent[i]) * stride + HALF) >> GAIN_BITS;
      scratch[i] = step;
      sent[i] += step;
    }
  }
}
