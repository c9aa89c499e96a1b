package org.cutrank.support.figure;

import static org.cutrank.support.figure.FigureStyle.MILLIMETRES_PER_UNIT;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.cutrank.support.Numbers;
import org.cutrank.support.io.AtomicFiles;

/**
 * A picture on white that can be written in every format, with the same bytes each time.
 *
 * @param width unless the style has a size, in CSS pixels for SVG and points for PDF; a PNG has
 *     twice as many pixels, and in print four times
 * @param painter called once for each format
 * @param styled draws the same in another style
 */
public record Drawing(
    int width,
    int height,
    Consumer<Graphics2D> painter,
    FigureStyle style,
    Function<FigureStyle, Drawing> styled) {
  private static final int PNG_SCALE = 2;
  private static final double POINTS_PER_MILLIMETRE = 72 / 25.4;

  private boolean isPrinted() {
    return !style.millimetres().isEmpty();
  }

  public Drawing in(FigureStyle other) {
    return other.equals(style) ? this : styled.apply(other);
  }

  /** Writes {@code name.svg}, {@code name.png} and {@code name.pdf} in a folder. */
  public void write(Path folder, String name) throws IOException {
    AtomicFiles.writeString(folder.resolve(name + ".svg"), svg() + "\n");
    AtomicFiles.write(folder.resolve(name + ".png"), this::png);
    AtomicFiles.write(folder.resolve(name + ".pdf"), this::pdf);
  }

  /** Returns an {@code svg} element, fit for a file and for a page that holds other drawings. */
  public String svg() {
    Fonts.require();
    return Svg.of(width, height, this::svgLength, this::paint);
  }

  private String svgLength(int units) {
    return isPrinted() ? Numbers.fixed(units * MILLIMETRES_PER_UNIT, 1) + "mm" : "" + units;
  }

  private void png(OutputStream out) throws IOException {
    int scale = isPrinted() ? 2 * PNG_SCALE : PNG_SCALE;
    var image = new BufferedImage(scale * width, scale * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.scale(scale, scale);
    paint(canvas);
    canvas.dispose();
    try (var stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(IndexedImage.of(image), "png", stream);
    }
  }

  private void pdf(OutputStream out) throws IOException {
    try (PDDocument document = new PDDocument()) {
      // Without an id, PDFBox makes one from the clock.
      document.setDocumentId(0L);
      float scale = isPrinted() ? (float) (MILLIMETRES_PER_UNIT * POINTS_PER_MILLIMETRE) : 1;
      PDPage page = new PDPage(new PDRectangle(scale * width, scale * height));
      document.addPage(page);
      PdfBoxGraphics2D canvas = new PdfBoxGraphics2D(document, scale * width, scale * height);
      canvas.setFontTextDrawer(new PdfText(document));
      canvas.scale(scale, scale);
      paint(canvas);
      canvas.dispose();
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(canvas.getXFormObject());
      }
      document.save(out);
    }
  }

  private void paint(Graphics2D canvas) {
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    canvas.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    canvas.setColor(Color.WHITE);
    canvas.fillRect(0, 0, width, height);
    canvas.setColor(Color.BLACK);
    canvas.setFont(Fonts.plain(12));
    painter.accept(canvas);
  }
}
