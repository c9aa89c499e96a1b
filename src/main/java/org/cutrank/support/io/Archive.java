package org.cutrank.support.io;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.io.input.ChecksumInputStream;
import org.cutrank.support.io.UnpackedStream.DamagedDataException;
import org.jspecify.annotations.Nullable;

/** A zip or tar file, read in place. Nothing is written, so a member's path is only its name. */
record Archive(Path file, boolean zip) {
  private static final int MAX_MEMBERS = 100_000;

  /** Returns the names of the ordinary files, without folders and links. */
  List<String> members() throws IOException {
    return UnpackedStream.guard(zip ? "zip" : "tar", zip ? this::zipMembers : this::tarMembers);
  }

  InputStream open(String member) throws IOException {
    return new UnpackedStream(
        zip ? "zip" : "tar", () -> zip ? openInZip(member) : openInTar(member));
  }

  private List<String> zipMembers() throws IOException {
    try (ZipFile archive = ZipFile.builder().setPath(file).get()) {
      var entries = Collections.list(archive.getEntries());
      entries.removeIf(entry -> entry.isDirectory() || entry.isUnixSymlink());
      return entries.stream().map(ZipArchiveEntry::getName).toList();
    }
  }

  private InputStream openInZip(String member) throws IOException {
    ZipFile archive = ZipFile.builder().setPath(file).get();
    try {
      ZipArchiveEntry entry = archive.getEntry(member);
      UnpackedStream.checkSize(entry.getSize());
      if (!archive.canReadEntryData(entry) || entry.getMethod() == ZipMethod.ZSTD.getCode()) {
        throw new DamagedDataException("is encrypted, or packed in an unusual way; unpack it");
      }
      // ZipFile does not compare the checksum itself.
      InputStream checked =
          ChecksumInputStream.builder()
              .setInputStream(archive.getInputStream(entry))
              .setChecksum(new CRC32())
              .setExpectedChecksumValue(entry.getCrc())
              .setCountThreshold(entry.getSize())
              .get();
      return new FilterInputStream(checked) {
        @Override
        public void close() throws IOException {
          archive.close();
        }
      };
    } catch (IOException | RuntimeException failure) {
      archive.close();
      throw failure;
    }
  }

  private List<String> tarMembers() throws IOException {
    List<String> members = new ArrayList<>();
    try (InputStream raw = Files.newInputStream(file);
        InputStream unpacked = Compression.undo(raw);
        TarArchiveInputStream archive = new TarArchiveInputStream(unpacked, "UTF-8")) {
      for (TarArchiveEntry entry; (entry = nextFile(archive)) != null; ) {
        members.add(entry.getName());
        if (members.size() > MAX_MEMBERS) {
          throw new DamagedDataException("is past the limit of " + MAX_MEMBERS + " members");
        }
      }
      // The compressor's checksum comes after the last member.
      unpacked.transferTo(OutputStream.nullOutputStream());
    }
    return members;
  }

  private InputStream openInTar(String member) throws IOException {
    InputStream raw = Files.newInputStream(file);
    try {
      TarArchiveInputStream archive = new TarArchiveInputStream(Compression.undo(raw), "UTF-8");
      for (TarArchiveEntry entry; (entry = nextFile(archive)) != null; ) {
        if (entry.getName().equals(member)) {
          return archive;
        }
      }
      throw new EOFException();
    } catch (IOException | RuntimeException failure) {
      raw.close();
      throw failure;
    }
  }

  private static @Nullable TarArchiveEntry nextFile(TarArchiveInputStream archive)
      throws IOException {
    for (TarArchiveEntry entry; (entry = archive.getNextEntry()) != null; ) {
      UnpackedStream.checkSize(Math.max(entry.getSize(), entry.getRealSize()));
      if (!entry.isCheckSumOK()) {
        throw new IOException("wrong checksum");
      } else if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink()) {
        return entry;
      }
    }
    return null;
  }
}
