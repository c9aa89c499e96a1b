package org.cutrank.support.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipEncodingHelper;
import org.apache.commons.io.input.NullInputStream;
import org.cutrank.support.InputException;
import org.cutrank.support.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ArchiveTest {
  @TempDir Path folder;

  /** Returns the member that is read from an archive whose members each hold their own name. */
  private String chosen(Packed packed, String archive, String members, String wanted)
      throws IOException {
    byte[] bytes =
        packed.pack(
            Stream.of(members.split(" "))
                .map(name -> Map.entry(name, name.getBytes(UTF_8)))
                .toList());
    MemberChoice choice = new MemberChoice(wanted, FileSuffixes.GRAPH, "choose");
    try (RereadableFile file =
            RereadableFile.of(Files.write(folder.resolve(archive), bytes), choice);
        TextInput input = file.open(TextEncoding.DETECTED)) {
      input.nextLine();
      return input.line();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a.zip, other.txt, , other.txt",
    "can_24.tar.gz, can_24/can_24_b.mtx can_24/can_24.mtx can_24/can_24_coord.mtx, , can_24/can_24.mtx",
    "renamed.tgz, k/k_nodename.txt k/k.mtx, , k/k.mtx",
    "download.tsv.x.tar.bz2, x/README.x x/meta.x x/out.x_x x/ent.x.name, , x/out.x_x",
    "karate.zip, karate.txt karate.gml, , karate.gml",
    "G500.005.zip, G500.01 G500.005, , G500.005",
    "g.graph.tar, g.xyz g.graph.bz2, , g.graph.bz2",
    "net.zip, readme.html __MACOSX/._edges.txt edges.txt, , edges.txt",
    "set.zip, set.mtx d/b.mtx, b.mtx, d/b.mtx"
  })
  void theMemberIsChosenByItsName(String archive, String members, String wanted, String expected)
      throws IOException {
    assertThat(chosen(Packed.ZIP, archive, members, wanted)).isEqualTo(expected);
    assertThat(chosen(Packed.TAR_GZ, archive, members, wanted)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "a.mtx b.mtx, , 'several files; choose: a.mtx, b.mtx'",
    "set.gml set.mtx, , several files",
    "x/a.mtx y/a.mtx, a.mtx, several files named",
    "a.mtx, b.mtx, no file 'b.mtx'",
    "[Content_Types].xml xl/sheet1.xml, , save it as CSV"
  })
  void otherwiseTheMembersAreListed(String members, String wanted, String message) {
    assertThatThrownBy(() -> chosen(Packed.ZIP, "set.zip", members, wanted))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @EnumSource(names = {"ZIP", "TAR"})
  void aMemberIsNeverWrittenToItsPath(Packed packed) throws IOException {
    String path = "../" + folder.getFileName() + "/escaped";
    assertThat(chosen(packed, "a", path, null)).isEqualTo(path);
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactly(folder.resolve("a"));
    }
  }

  @Test
  void aMemberPastTheLimitIsRefusedByItsHeader() throws IOException {
    TarArchiveEntry entry = new TarArchiveEntry("huge");
    entry.setSize(Limits.MAX_UNPACKED_BYTES + 1);
    byte[] header = new byte[1024];
    entry.writeEntryHeader(header, ZipEncodingHelper.getZipEncoding(UTF_8), true);
    Path file = Files.write(folder.resolve("a"), Packed.GZ.pack(header));
    assertThatThrownBy(() -> TextInput.open(file)).hasMessageContaining("limit of 64 GB");
  }

  @Test
  void aStreamStopsAtTheLimit() throws IOException {
    InputStream huge =
        new UnpackedStream("test", () -> new NullInputStream(Limits.MAX_UNPACKED_BYTES + 1));
    byte[] buffer = new byte[1 << 20];
    assertThatThrownBy(
            () -> {
              while (huge.read(buffer) > 0) {}
            })
        .hasMessageContaining("limit of 64 GB");
  }

  @ParameterizedTest
  @EnumSource(
      names = {"NONE", "TAR"},
      mode = EnumSource.Mode.EXCLUDE)
  void damageNeverChangesTheText(Packed packed) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    String text = random.ints(60).mapToObj(number -> number + "\n").collect(Collectors.joining());
    byte[] whole = packed.pack(text.getBytes(UTF_8));
    int refused = 0;
    for (int trial = 0; trial < 40; trial++) {
      // The first ten bytes say what kind of file it is.
      byte[] bytes =
          Arrays.copyOf(whole, trial % 2 == 0 ? whole.length : random.nextInt(11, whole.length));
      bytes[random.nextInt(10, bytes.length)] ^= (byte) (1 << random.nextInt(8));
      try {
        assertThat(TextInput.readString(Files.write(folder.resolve("a"), bytes))).isEqualTo(text);
      } catch (InputException clean) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(20);
  }
}
