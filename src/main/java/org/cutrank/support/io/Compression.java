package org.cutrank.support.io;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.cutrank.support.io.UnpackedStream.DamagedDataException;
import org.tukaani.xz.XZInputStream;

/** Undoes gzip, bzip2, xz and compress, which are told by their first bytes. */
final class Compression {
  static final int HEAD = 512;

  private static final int MAX_LAYERS = 3;
  private static final Pattern OTHER_THAN_GZIP =
      Pattern.compile("BZh[1-9](1AY&SY|\u0017rE8P)|\u00fd7zXZ\0|\u001f\u009d");

  private static final Pattern OLD_TAR =
      Pattern.compile("(?s)[^\0].{98}\0(?=[ 0-7]{6})[ 0-7\0]{48}[ 0-7]{6}\0");

  private Compression() {}

  /** Returns the unpacked bytes. Reading them throws {@link DamagedDataException} on a fault. */
  static PushbackInputStream undo(InputStream raw) throws IOException {
    PushbackInputStream in = new PushbackInputStream(raw, HEAD);
    for (int layer = 0; layer < MAX_LAYERS; layer++) {
      InputStream packed = in;
      String head = head(in);
      InputStream unpacked;
      if (head.startsWith("\u001f\u008b")) {
        unpacked =
            new UnpackedStream("gzip", () -> new GZIPInputStream(new NeverIdle(packed), 1 << 16));
      } else if (OTHER_THAN_GZIP.matcher(head).lookingAt()) {
        unpacked = LibraryCodecs.undo(packed, head.charAt(0));
      } else {
        break;
      }
      in = new PushbackInputStream(unpacked, HEAD);
    }
    return in;
  }

  /** Returns the first bytes as characters, and leaves them to be read. */
  static String head(PushbackInputStream in) throws IOException {
    byte[] head = in.readNBytes(HEAD);
    in.unread(head);
    return new String(head, StandardCharsets.ISO_8859_1);
  }

  static boolean isZip(String head) {
    return head.startsWith("PK\3\4") || head.startsWith("PK\5\6");
  }

  /** The oldest tar files lack the word, and are told by the octal numbers after the first name. */
  static boolean isTar(String head) {
    return head.indexOf(0) >= 0
        && (head.startsWith("ustar", 257) || OLD_TAR.matcher(head).lookingAt());
  }

  /** A class of its own, so that a command loads Commons Compress only if a file needs it. */
  private static final class LibraryCodecs {
    /** A damaged header could claim a dictionary of gigabytes. {@code xz -9} needs 65 MB. */
    private static final int MAX_MEMORY_KB = 256 << 10;

    static InputStream undo(InputStream packed, char firstByte) throws IOException {
      InputStream in = new BufferedInputStream(packed, 1 << 16);
      return switch (firstByte) {
        case 'B' -> new UnpackedStream("bzip2", () -> new BZip2CompressorInputStream(in, true));
        case '\u00fd' -> new UnpackedStream("xz", () -> new XZInputStream(in, MAX_MEMORY_KB));
        default ->
            new UnpackedStream("compress", () -> new ZCompressorInputStream(in, MAX_MEMORY_KB));
      };
    }
  }

  /** Keeps gzip from taking a pause in an outer layer, between two members, for the end. */
  private static final class NeverIdle extends FilterInputStream {
    NeverIdle(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
