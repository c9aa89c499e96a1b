package org.cutrank.support.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.cutrank.support.InputException;
import org.cutrank.support.io.UnpackedStream.DamagedDataException;
import org.jspecify.annotations.Nullable;

/**
 * A user's file, or one member of it if it is an archive, that can be read more than once. A pipe
 * is first copied to a temporary file.
 */
public final class RereadableFile implements Closeable {
  private final Path file;
  private final String name;
  private final boolean temporary;
  private @Nullable Archive archive;
  private String member = "";
  private boolean oneOfSeveral;
  private @Nullable TextInput latest;

  private RereadableFile(Path path) throws IOException {
    boolean standard = TextInput.isStandardInput(path);
    InputException.refuseIf(
        !standard && Files.isDirectory(path), path + ": is a folder; name a file");
    name = standard ? "standard input" : path.toString();
    temporary = standard || !Files.isRegularFile(path);
    file = temporary ? copyOf(path) : path;
  }

  private static Path copyOf(Path pipe) throws IOException {
    Path copy = Files.createTempFile("cutrank", ".input");
    copy.toFile().deleteOnExit();
    try (InputStream in = TextInput.isStandardInput(pipe) ? null : Files.newInputStream(pipe);
        OutputStream out = Files.newOutputStream(copy)) {
      (in == null ? System.in : in).transferTo(out);
    }
    return copy;
  }

  /** Takes a file, or standard input for {@code -}. */
  public static RereadableFile of(Path file) throws IOException {
    return of(file, MemberChoice.TABLE);
  }

  public static RereadableFile of(Path path, MemberChoice choice) throws IOException {
    RereadableFile file = new RereadableFile(path);
    return file.closingOnFailure(file, () -> file.findMember(choice));
  }

  /** Takes a step in opening the file. Damaged data is then bad input, under the file's name. */
  private <T> T closingOnFailure(Closeable opened, IOSupplier<T> step) throws IOException {
    try {
      return step.get();
    } catch (IOException | InputException failure) {
      opened.close();
      if (failure instanceof DamagedDataException) {
        throw InputException.in(place(), String.valueOf(failure.getMessage()));
      }
      throw failure;
    }
  }

  private RereadableFile findMember(MemberChoice choice) throws IOException {
    try (PushbackInputStream raw =
        new PushbackInputStream(Files.newInputStream(file), Compression.HEAD)) {
      boolean zip = Compression.isZip(Compression.head(raw));
      if (zip || Compression.isTar(Compression.head(Compression.undo(raw)))) {
        archive = new Archive(file, zip);
      }
    }
    if (archive != null) {
      List<String> members = archive.members();
      member = choice.choose(name, members);
      oneOfSeveral = members.size() > 1 && choice.wanted() == null;
    } else if (choice.wanted() != null) {
      throw InputException.in(name, "is not a zip or tar archive, so it has no members");
    }
    return this;
  }

  /** Returns the file name of the text, in lower case and without endings such as {@code .gz}. */
  public String plainName() {
    return MemberChoice.plainName(archive == null ? name : member);
  }

  /** Returns the member that is read, if it was picked from several by its name. */
  public @Nullable String pickedMember() {
    return oneOfSeveral ? member : null;
  }

  /** Returns the path as the user gave it, or "standard input". */
  public String name() {
    return name;
  }

  /** Returns what messages call the text: its path, and in an archive the member. */
  public String place() {
    return member.isEmpty() ? name : name + ", member " + TextInput.quote(member);
  }

  public TextInput open(TextEncoding encoding) throws IOException {
    Archive source = archive;
    InputStream raw =
        closingOnFailure(
            () -> {}, () -> source == null ? Files.newInputStream(file) : source.open(member));
    InputStream text = closingOnFailure(raw, () -> encoding.decode(raw, place()));
    return new TextInput(text, place(), encoding, 1 << 16);
  }

  /** As {@link #open}, but the input is closed by the next such call, or with this file. */
  public TextInput reopen(TextEncoding encoding) throws IOException {
    IOUtils.close(latest);
    latest = open(encoding);
    return latest;
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(latest);
    if (temporary) {
      Files.deleteIfExists(file);
    }
  }
}
