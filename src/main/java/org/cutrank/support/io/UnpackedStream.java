package org.cutrank.support.io;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.function.IOSupplier;
import org.cutrank.support.Limits;

/** A decoder's output, held to the size limit, whose faults are {@link DamagedDataException}s. */
final class UnpackedStream extends InputStream {
  /** Packed data that cannot be unpacked. The message can follow the file's name. */
  static final class DamagedDataException extends IOException {
    private static final long serialVersionUID = 1;

    DamagedDataException(String message) {
      super(message);
    }
  }

  private final String kind;
  private final InputStream in;
  private long size;

  UnpackedStream(String kind, IOSupplier<InputStream> decoder) throws DamagedDataException {
    this.kind = kind;
    this.in = guard(kind, decoder);
  }

  /** Runs a step of unpacking. On damaged data, decoders throw unchecked exceptions too. */
  static <T> T guard(String kind, IOSupplier<T> step) throws DamagedDataException {
    try {
      return step.get();
    } catch (DamagedDataException innerLayer) {
      throw innerLayer;
    } catch (IOException | RuntimeException failure) {
      throw new DamagedDataException("the " + kind + " data is cut short or damaged");
    }
  }

  static void checkSize(long bytes) throws DamagedDataException {
    if (bytes > Limits.MAX_UNPACKED_BYTES) {
      throw new DamagedDataException(
          "unpacks to more than the limit of " + (Limits.MAX_UNPACKED_BYTES >> 30) + " GB");
    }
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = guard(kind, () -> in.read(into, offset, length));
    size += Math.max(0, count);
    checkSize(size);
    return count;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
