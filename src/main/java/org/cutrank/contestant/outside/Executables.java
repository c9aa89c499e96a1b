package org.cutrank.contestant.outside;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds programs, and tells their builds apart. */
public final class Executables {
  private static final int FINGERPRINT_BYTES = 6;

  private Executables() {}

  static Optional<Path> onPath(String name) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .filter(folder -> !folder.isEmpty())
        .flatMap(folder -> Stream.of(name, name + ".exe").map(file -> folder + "/" + file))
        .flatMap(file -> fileNamed(file, Path.of("")).stream())
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Returns the file that a word of a command names, if it names one. */
  static Optional<Path> fileNamed(String word, Path folder) {
    try {
      return Optional.of(folder.resolve(word).toAbsolutePath()).filter(Files::isRegularFile);
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    }
  }

  /** Returns the start of the SHA-256 of the files' contents followed by the text. */
  public static String fingerprint(List<Path> files, String text) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (Path file : files) {
        Files.copy(file, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      }
      return HexFormat.of().formatHex(digest.digest(text.getBytes(UTF_8)), 0, FINGERPRINT_BYTES);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
