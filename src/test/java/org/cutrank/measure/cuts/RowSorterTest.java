package org.cutrank.measure.cuts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowSorterTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 100, 600, 10_000})
  void anyChunkSizeGivesEachRowOnceAndInOrder(int chunkRows, @TempDir Path scratch)
      throws IOException {
    StringBuilder expected = new StringBuilder(CutRow.HEADER + "\n");
    List<CutRow> rows = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      CutRow row = new CutRow(i < 150 ? "a" : "é", 9 + i % 150 / 75, i % 75 / 5, i % 5, i, 2L * i);
      row.appendTo(expected);
      rows.addAll(List.of(row, row));
    }
    Collections.shuffle(rows, new Random(1));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringBuilder shuffled = new StringBuilder(CutRow.HEADER + "\n");
    rows.forEach(row -> row.appendTo(shuffled));
    Path input = Files.writeString(scratch.resolve("rows"), shuffled);
    try (RowSorter sorter = new RowSorter(scratch, chunkRows)) {
      sorter.addAll(input);
      Files.delete(input);
      sorter.writeTo(out);
    }
    assertThat(out.toString(UTF_8)).isEqualTo(expected.toString());
    assertThat(scratch).isEmptyDirectory();
  }
}
