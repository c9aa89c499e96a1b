package org.cutrank.support.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.cutrank.support.RunException;
import org.cutrank.support.figure.Drawing;
import org.cutrank.support.io.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentTest {
  @TempDir Path folder;

  record Item(String name, double meanCut) {}

  private static final Table<Item> ITEMS =
      Table.of(List.of(new Item("=<b>", 1 / 3.0), new Item("x", Double.NaN)))
          .storedComponents(Item.class)
          .shown("name", Item::name)
          .shown("cut", Item::meanCut);

  @Test
  void oneTableRendersInEveryFormAndNamesStayText() throws IOException {
    Document document =
        new Document().subheading("Title").table("items", ITEMS).store("items", ITEMS);
    Path page = document.writeFiles(folder).writePage(folder.resolve("page.html"), "<i>");

    assertThat(document.text()).isEqualTo("Title\nname     cut\n=<b>  0.3333\nx          -\n");
    assertThat(Json.parse(document.json(), "json").toString())
        .isEqualTo(
            "{\"items\":[{\"name\":\"=<b>\",\"mean_cut\":0.3333333333333333},{\"name\":\"x\",\"mean_cut\":null}]}");
    assertThat(folder.resolve("items.csv"))
        .hasContent("name,mean_cut\n'=<b>,0.3333333333333333\nx,\n");
    assertThat(page).content().contains("<td>=&lt;b&gt;</td>").doesNotContain("<b>", "<i>");
  }

  @Test
  void theTablesAreWrittenAndOldFiguresGoneWhenAFigureFails() throws IOException {
    Files.writeString(folder.resolve("old.png"), "");
    Supplier<Drawing> failing =
        () -> {
          throw new RunException("no fonts");
        };
    Document document =
        new Document().figure("plot", failing, "").store("items", ITEMS).omit("old");

    assertThatThrownBy(() -> document.writeFiles(folder)).hasMessage("no fonts");
    assertThat(folder.toFile().list()).containsExactly("items.csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "in /home/a/x.csv, line 2 | in x.csv, line 2",
        "--out=/a/b | --out=b",
        "(C:\\My Data\\x.csv) | (x.csv)",
        "/a/my long name/x and /b/y | x and y",
        "a/b and cut / N | a/b and cut / N"
      })
  void absolutePathsLoseTheirFolders(String text, String shown) {
    assertThat(Document.withoutFolders(text)).isEqualTo(shown);
  }
}
