package org.cutrank.support.figure;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;

/**
 * Reduces a picture to 256 colours, which more than halves its PNG. A figure has a few flat
 * colours, and those stay exact; only the rarer shades of smoothed edges move a little. Java's own
 * conversion would dither on a fixed palette.
 */
final class IndexedImage {
  private static final int COLORS = 256;

  /** Half the palette goes to the commonest colours, and half to those worst served by them. */
  private static final int COMMONEST = COLORS / 2;

  private IndexedImage() {}

  /** Takes an image of {@code TYPE_INT_RGB}. */
  static BufferedImage of(BufferedImage image) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
    for (int pixel : pixels) {
      counts.addTo(pixel, 1);
    }
    int[] colors = counts.keySet().intStream().sorted().toArray();
    IntArrays.stableSort(colors, (one, other) -> counts.get(other) - counts.get(one));
    Int2IntOpenHashMap indexOf = new Int2IntOpenHashMap();
    int[] palette = choose(colors, indexOf);
    var model = new IndexColorModel(8, palette.length, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
    int type = BufferedImage.TYPE_BYTE_INDEXED;
    BufferedImage indexed = new BufferedImage(image.getWidth(), image.getHeight(), type, model);
    byte[] indices = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
    for (int i = 0; i < pixels.length; i++) {
      indices[i] = (byte) indexOf.get(pixels[i]);
    }
    return indexed;
  }

  /** Returns the palette for colours given commonest first, and notes each one's nearest entry. */
  private static int[] choose(int[] colors, Int2IntOpenHashMap indexOf) {
    int[] palette = new int[Math.min(COLORS, colors.length)];
    int[] misses = new int[colors.length];
    int worst = 0;
    for (int entry = 0; entry < palette.length; entry++) {
      palette[entry] = colors[entry < COMMONEST ? entry : worst];
      worst = 0;
      for (int i = 0; i < colors.length; i++) {
        int miss = distance(colors[i], palette[entry]);
        if (entry == 0 || miss < misses[i]) {
          misses[i] = miss;
          indexOf.put(colors[i], entry);
        }
        worst = misses[i] > misses[worst] ? i : worst;
      }
    }
    return palette;
  }

  private static int distance(int a, int b) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int difference = ((a >> shift) & 0xFF) - ((b >> shift) & 0xFF);
      sum += difference * difference;
    }
    return sum;
  }
}
