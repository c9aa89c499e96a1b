package org.cutrank.support.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.cutrank.support.figure.Series.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawingTest {
  private static final String NAME = "<b>&\"x' σ τ (#a) ]]>";
  private static final Color BLUE = new Color(0x0072B2);

  @TempDir Path folder;

  private static Drawing chart(String title) {
    Chart chart = new Chart(title, "N", "τ").logX().logY();
    for (Style style : Style.values()) {
      chart.series(NAME, BLUE, style).add(10, 0.001, 0.002).add(100, 0.5).add(1000, Double.NaN);
    }
    return chart.drawing();
  }

  @Test
  void aRedrawHasTheSameBytesInAnyLocale() throws Exception {
    chart("a").write(folder, "first");
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.GERMANY);
      chart("a").write(folder, "second");
    } finally {
      Locale.setDefault(before);
    }
    for (String extension : List.of(".svg", ".png", ".pdf")) {
      assertThat(folder.resolve("second" + extension))
          .hasSameBinaryContentAs(folder.resolve("first" + extension));
    }
  }

  @Test
  void textStaysTextInWellFormedSvg() throws Exception {
    chart("bell\7 lone\ud800").write(folder, "chart");
    var parser = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder();
    var root = parser.parse(folder.resolve("chart.svg").toFile()).getDocumentElement();
    assertThat(root.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(root.getAttribute("viewBox")).isEqualTo("0 0 600 430");
    assertThat(root.getTextContent()).contains(NAME, "bell\ufffd lone\ufffd");
  }

  @Test
  void drawingsOnOnePageShareNoIdAndFindTheirOwn() {
    String first = chart("a").svg();
    assertThat(matches(first, "url\\(#(\\w+)"))
        .isNotEmpty()
        .isSubsetOf(matches(first, "id=\"(\\w+)"));
    assertThat(matches(chart("b").svg(), "id=\"(\\w+)"))
        .doesNotContainAnyElementsOf(matches(first, "id=\"(\\w+)"));
  }

  @Test
  void flatColoursAreExactAndShadesAreCloseInPngAndPdf() throws Exception {
    drawing(
            300,
            20,
            canvas -> {
              for (int x = 0; x < 300; x++) {
                canvas.setColor(x < 20 ? BLUE : new Color(x % 256, x / 2, 40));
                canvas.fillRect(x, 0, 1, 20);
              }
            })
        .write(folder, "ramp");
    BufferedImage png = ImageIO.read(folder.resolve("ramp.png").toFile());
    assertThat(new Color(png.getRGB(10, 10))).isEqualTo(BLUE);
    for (int x = 20; x < 300; x++) {
      assertThat(new Color(png.getRGB(2 * x, 10)).getRed() - x % 256).isBetween(-3, 3);
    }
    try (var pdf = Loader.loadPDF(Files.readAllBytes(folder.resolve("ramp.pdf")))) {
      assertThat(new Color(new PDFRenderer(pdf).renderImage(0).getRGB(10, 10))).isEqualTo(BLUE);
    }
  }

  @Test
  void emptyAndFlatChartsDraw() {
    assertThat(new Chart("empty", "x", "y").logY().drawing().svg()).contains("empty");
    Chart flat = new Chart("flat", "x", "y");
    flat.series("zero", BLUE, Style.JOINED).add(0, 0, 0);
    assertThat(flat.drawing().svg()).contains("zero").doesNotContain("NaN");
  }

  @Test
  void ticksAreRound() {
    assertThat(labels(Ticks.linear(-0.11, 0.21))).contains("−0.10", "0", "0.15").hasSize(7);
    assertThat(labels(Ticks.log(40, 1100))).containsExactly("50", "100", "200", "500", "1000");
    assertThat(labels(Ticks.log(1e-6, 1e-2)))
        .containsExactly("10⁻⁶", "10⁻⁵", "10⁻⁴", "10⁻³", "10⁻²");
  }

  @Test
  void familiesKeepTheirColoursAndUnknownNamesGetOthers() {
    List<String> names = IntStream.range(0, 40).mapToObj(i -> i == 0 ? "kl" : "own" + i).toList();
    Palette palette = Palette.of(names);
    assertThat(names.stream().map(palette::color)).doesNotHaveDuplicates();
    assertThat(palette.color("kl:ties=1")).isEqualTo(Palette.of(List.of()).color("kl"));
  }

  private static List<String> labels(List<Ticks.Tick> ticks) {
    return ticks.stream().map(Ticks.Tick::label).filter(label -> !label.isEmpty()).toList();
  }

  private static List<String> matches(String text, String pattern) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }

  private static Drawing drawing(int width, int height, Consumer<Graphics2D> painter) {
    return new Drawing(width, height, painter, FigureStyle.PLAIN, style -> null);
  }
}
