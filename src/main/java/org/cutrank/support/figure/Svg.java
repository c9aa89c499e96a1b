package org.cutrank.support.figure;

import java.awt.Graphics2D;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.cutrank.support.Markup;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Paints with Batik, then writes its tree without indentation, comments or needless attributes. */
final class Svg {
  private static final String FAMILIES = "'DejaVu Sans',Verdana,sans-serif";
  private static final String CLIP = "clip-path";
  private static final Pattern NEEDLESS =
      Pattern.compile("\\w+-rendering|color-interpolation|font-family|xml:space");

  /** Stands for the ids' prefix until that is known. Escaped text cannot hold it. */
  private static final String PREFIX = "\0";

  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  /** Synchronized, since Batik shares its number formats between threads. */
  static synchronized String of(
      int width, int height, IntFunction<String> length, Consumer<Graphics2D> painter) {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(emptyDocument());
    context.setPrecision(2);
    SVGGraphics2D canvas = new SVGGraphics2D(context, false);
    painter.accept(canvas);
    Element root = canvas.getRoot();
    root.setAttribute("xmlns", root.getNamespaceURI());
    root.setAttribute("width", length.apply(width));
    root.setAttribute("height", length.apply(height));
    root.setAttribute("viewBox", "0 0 " + width + " " + height);
    root.setAttribute("style", "white-space:pre;font-family:" + FAMILIES);
    Svg svg = new Svg();
    svg.element(root);
    String text = svg.out.toString();
    // Ids depend on the content, so that different drawings on one page do not share any.
    return text.replace(PREFIX, "d" + Integer.toUnsignedString(text.hashCode(), 36));
  }

  private static Document emptyDocument() {
    try {
      return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  private void element(Element element) {
    out.append('<').append(element.getTagName());
    attributes(element)
        .forEach((name, value) -> out.append(' ').append(name).append("=\"" + value + '"'));
    if (!element.hasChildNodes()) {
      out.append("/>");
      return;
    }
    out.append('>');
    children(element);
    out.append("</").append(element.getTagName()).append('>');
  }

  /** Batik names the clip on every shape. Neighbours that share one get a group instead. */
  private void children(Element parent) {
    String openClip = "";
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner) {
        String clip = inner.hasAttribute("transform") ? "" : inner.getAttribute(CLIP);
        if (!clip.equals(openClip)) {
          out.append(openClip.isEmpty() ? "" : "</g>");
          out.append(clip.isEmpty() ? "" : "<g " + CLIP + "=\"" + prefixed(clip) + "\">");
          openClip = clip;
        }
        if (!clip.isEmpty()) {
          inner.removeAttribute(CLIP);
        }
        element(inner);
      } else if (child instanceof Text text) {
        out.append(Markup.escape(text.getData()));
      }
    }
    out.append(openClip.isEmpty() ? "" : "</g>");
  }

  private static String prefixed(String reference) {
    return reference.replace("(#", "(#" + PREFIX);
  }

  private static Map<String, String> attributes(Element element) {
    Map<String, String> kept = new TreeMap<>();
    NamedNodeMap all = element.getAttributes();
    for (int i = 0; i < all.getLength(); i++) {
      String name = all.item(i).getNodeName();
      String value = Markup.escape(all.item(i).getNodeValue());
      if (!NEEDLESS.matcher(name).matches()) {
        kept.put(name, name.equals("id") ? PREFIX + value : prefixed(value));
      }
    }
    return kept;
  }
}
