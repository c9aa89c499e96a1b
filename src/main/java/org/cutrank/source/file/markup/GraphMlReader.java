package org.cutrank.source.file.markup;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cutrank.source.file.parse.Evidence;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.source.file.parse.ParsedGraph;
import org.cutrank.support.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Reads GraphML (Brandes et al., 2002) with the JDK's streaming parser, which is given no DTD and
 * no outside entity. JGraphT 1.5's importers are not used: they drop hyperedges and unreadable
 * weights without an error.
 */
public final class GraphMlReader extends GraphReader {
  private static final Pattern START = Pattern.compile("(?s)\\s*(?=<).*?<(\\w+:)?graphml\\b");
  private static final Pattern DEFINITIONS = Pattern.compile("<!DOCTYPE[^>]*\\[");
  private static final int OPENING_LINES = 100;

  /** A {@code key} element: an attribute that nodes, edges or both may have. */
  private record AttributeKey(String name, String domain) {}

  private record OpenElement(
      String tag, long line, Map<String, String> attributes, Map<String, String> data) {}

  private final DeclaredGraph graph = new DeclaredGraph(this, edges);
  private final Map<String, AttributeKey> keys = new HashMap<>();
  private final Map<AttributeKey, String> defaults = new HashMap<>();
  private final Deque<OpenElement> open = new ArrayDeque<>();
  private String weightName = "weight";
  private boolean hasGraph;

  public GraphMlReader(FilePreview file) throws IOException {
    super(file);
  }

  private XMLStreamReader parser() throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Newer JDKs count each &amp; against these, and with no DTD nothing else can expand.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    return factory.createXMLStreamReader(input.asReader());
  }

  public static Evidence evidence(FilePreview file) {
    return Evidence.CERTAIN.when(START.matcher(file.opening(OPENING_LINES)).lookingAt());
  }

  public ParsedGraph read() {
    boolean defines = DEFINITIONS.matcher(preview.opening(Integer.MAX_VALUE)).find();
    String refusal =
        "%s: its DOCTYPE defines entities or elements, which are never loaded; remove it";
    InputException.refuseIf(defines, refusal, input.name());
    try {
      return readDocument(parser());
    } catch (XMLStreamException | MissingResourceException broken) {
      // The parser throws the second where it lacks the text for a fault in a DOCTYPE.
      String cause = String.valueOf(broken.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw input.error("is not well-formed XML: " + cause);
    }
  }

  private ParsedGraph readDocument(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamReader.START_ELEMENT) {
        start(xml);
      } else if (event == XMLStreamReader.END_ELEMENT) {
        end(open.pop());
      } else if (event == XMLStreamReader.ENTITY_REFERENCE) {
        throw input.error("uses the entity &%s;, which is never loaded", xml.getLocalName());
      }
    }
    refuseIf(!hasGraph, "has no <graph> element");
    return graph.finish();
  }

  private void start(XMLStreamReader xml) throws XMLStreamException {
    String tag = xml.getLocalName();
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    long line = xml.getLocation().getLineNumber();
    OpenElement parent = open.peek();
    switch (tag) {
      case "data", "default" -> {
        String text = textOfElement(xml);
        AttributeKey key = keys.get(attributes.get("key"));
        String name = key != null ? key.name() : attributes.getOrDefault("key", tag);
        if (parent != null && !text.isEmpty()) {
          parent.data().put(name, text);
        }
        return;
      }
      case "graph" -> startGraph(line, parent != null && !parent.tag().equals("graphml"));
      case "hyperedge" ->
          throw input.error(line, "is a hypergraph; replace each hyperedge by a clique or a star");
      case "locator" ->
          throw input.error(line, "refers to a graph in another file, which is never loaded");
      default -> {}
    }
    open.push(new OpenElement(tag, line, attributes, new HashMap<>()));
  }

  private void startGraph(long line, boolean nested) {
    if (nested) {
      warn("nested graphs are read as one, in which each group is a vertex too");
    } else if (hasGraph) {
      throw input.error(line, "starts a second graph; keep one in the file");
    } else if (!edgesHave("weight") && edgesHave("value")) {
      weightName = "value";
      graph.warnOfValueAsWeight();
    }
    hasGraph = true;
  }

  private boolean edgesHave(String name) {
    return keys.containsValue(new AttributeKey(name, "edge"))
        || keys.containsValue(new AttributeKey(name, "all"));
  }

  private void end(OpenElement element) {
    Map<String, String> attributes = element.attributes();
    String id = attributes.get("id");
    switch (element.tag()) {
      case "key" -> declare(String.valueOf(id), element);
      case "node" -> {
        // igraph numbers its nodes n0, n1, ..., and keeps their names in an attribute.
        String name = id != null && id.matches("n\\d+") ? element.data().get("name") : null;
        graph.node(element.line(), id, name, value(element, "weight"));
      }
      case "edge" -> {
        String weight = value(element, weightName);
        graph.edge(element.line(), attributes.get("source"), attributes.get("target"), weight);
      }
      default -> {}
    }
  }

  private void declare(String id, OpenElement element) {
    String name = element.attributes().getOrDefault("attr.name", id).toLowerCase(Locale.ROOT);
    boolean text = element.attributes().getOrDefault("attr.type", "").matches("string|boolean");
    // A 'value' that is text is no weight, but a 'weight' is, whatever its declared type.
    String domain = element.attributes().getOrDefault("for", "all");
    AttributeKey key = new AttributeKey(text && name.equals("value") ? "" : name, domain);
    keys.put(id, key);
    if (element.data().containsKey("default")) {
      defaults.put(key, element.data().get("default"));
    }
  }

  private @Nullable String value(OpenElement element, String name) {
    String forAll = defaults.get(new AttributeKey(name, "all"));
    String fallback = defaults.getOrDefault(new AttributeKey(name, element.tag()), forAll);
    return element.data().getOrDefault(name, element.attributes().getOrDefault(name, fallback));
  }

  /** Returns the element's own text, and skips the drawing instructions that may be within it. */
  private static String textOfElement(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamReader.START_ELEMENT) {
        depth++;
      } else if (event == XMLStreamReader.END_ELEMENT) {
        depth--;
      } else if (depth == 1 && (xml.isCharacters() || event == XMLStreamReader.CDATA)) {
        text.append(xml.getText());
      }
    }
    return text.toString().strip();
  }
}
