package org.cutrank.support.figure;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.AttributedCharacterIterator;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/**
 * Writes a PDF's text as text, in an embedded font: the system's usual sans serif where it is
 * found, and else the one that PDFBox carries. A line with a letter that the font lacks becomes
 * outlines.
 */
final class PdfText extends PdfBoxGraphics2DFontTextDrawer {
  private static final String CARRIED =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  /** Each is a folder, a plain font and its bold one. */
  private static final List<List<String>> SYSTEM_FONTS =
      List.of(
          List.of("/usr/share/fonts/truetype/dejavu/", "DejaVuSans.ttf", "DejaVuSans-Bold.ttf"),
          List.of("/usr/share/fonts/dejavu-sans-fonts/", "DejaVuSans.ttf", "DejaVuSans-Bold.ttf"),
          List.of("/System/Library/Fonts/Supplemental/", "Arial.ttf", "Arial Bold.ttf"),
          List.of("C:/Windows/Fonts/", "arial.ttf", "arialbd.ttf"));

  private final PDFont plain;
  private final PDFont bold;

  PdfText(PDDocument document) throws IOException {
    plain = load(document, 1);
    bold = load(document, 2);
  }

  private static PDFont load(PDDocument document, int weight) throws IOException {
    var places = SYSTEM_FONTS.stream().map(font -> Path.of(font.get(0), font.get(weight)));
    Path found = places.filter(Files::exists).findFirst().orElse(null);
    try (InputStream in =
        found == null ? PDFont.class.getResourceAsStream(CARRIED) : Files.newInputStream(found)) {
      return PDType0Font.load(document, in);
    }
  }

  @Override
  protected PDFont mapFont(Font font, IFontTextDrawerEnv environment) {
    return font.isBold() ? bold : plain;
  }

  @Override
  public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv environment)
      throws IOException {
    StringBuilder letters = new StringBuilder();
    for (char next = text.first(); next != AttributedCharacterIterator.DONE; next = text.next()) {
      letters.append(next);
    }
    text.first();
    try {
      return mapFont(environment.getFont(), environment).encode(letters.toString()).length > 0;
    } catch (IllegalArgumentException noSuchLetter) {
      return false;
    }
  }
}
