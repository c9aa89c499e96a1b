package org.cutrank.support.document;

import static org.cutrank.support.Markup.escape;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.io.function.IOConsumer;
import org.cutrank.support.Markup;
import org.cutrank.support.figure.Drawing;
import org.cutrank.support.figure.FigureStyle;
import org.cutrank.support.io.AtomicFiles;
import org.cutrank.support.io.Json;
import org.cutrank.support.jobs.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Sentences, tables and figures. It renders as text for a terminal, as an HTML page that loads
 * nothing, and as a folder of files; its fields make one JSON object. Every argument is plain text,
 * unless named html. Figures are drawn only when they are written.
 */
public final class Document {
  private final List<Block> blocks = new ArrayList<>();
  private final List<String> links = new ArrayList<>();
  private final ObjectNode fields = Json.object();
  private final Map<String, Table<?>> tableFiles = new LinkedHashMap<>();
  private final Map<String, Supplier<Drawing>> figureFiles = new LinkedHashMap<>();
  private final List<String> outdated = new ArrayList<>();
  private FigureStyle style = FigureStyle.PLAIN;

  /** Neighbours that are {@code inGrid} stand side by side where there is room. */
  private record Block(Supplier<String> text, Supplier<String> html, boolean inGrid) {}

  /** Draws the files in a style. The page keeps its own sizes and titles. */
  public Document styled(FigureStyle chosen) {
    style = chosen;
    return this;
  }

  /** Adds a sentence that stands out. */
  public Document lead(String text) {
    return add(() -> text + "\n", () -> element("p", " class=\"lead\"", text));
  }

  /** Adds a table that scrolls within a fixed height. */
  public Document boxed(Table<?> table) {
    return add(table::text, () -> "<div class=\"boxed\">" + table.html() + "</div>\n");
  }

  /** Adds the page's one slider, which shows one of the {@link #alternatives} at a time. */
  public Document slider(String name, List<String> labels, int chosen) {
    String slider = Markup.resource(Document.class, "slider.html");
    String shown = escape(Json.tree(labels).toString());
    return html(() -> slider.formatted(escape(name), labels.size() - 1, chosen, shown));
  }

  /** Adds what {@code content} adds for each position of the slider. */
  public Document alternatives(int count, int chosen, IntConsumer content) {
    for (int position = 0; position < count; position++) {
      String hidden = position == chosen ? "" : " hidden";
      String opening = "<div data-position=\"" + position + "\"" + hidden + ">";
      html(() -> opening);
      content.accept(position);
      html(() -> "</div>\n");
    }
    return this;
  }

  /** Puts links to all the headings here. */
  public Document contents() {
    return html(() -> "<nav>" + String.join(" · ", links) + "</nav>\n");
  }

  public Document heading(String text) {
    String id = "part-" + (links.size() + 1);
    links.add("<a href=\"#" + id + "\">" + escape(text) + "</a>");
    return add(() -> "\n" + text + "\n", () -> element("h2", " id=\"" + id + "\"", text));
  }

  public Document subheading(String text) {
    return add(() -> "\n" + text + "\n", () -> element("h3", "", text));
  }

  public Document paragraph(String text) {
    return add(() -> text + "\n", () -> element("p", "", text));
  }

  public Document note(String text) {
    return add(() -> text + "\n", () -> element("p", " class=\"note\"", withoutFolders(text)));
  }

  /** Shows warnings on the page alone, since a command has already printed them. */
  public Document warnings(List<String> lines) {
    for (String line : lines) {
      html(() -> element("p", " class=\"warning\"", "Warning: " + withoutFolders(line)));
    }
    return this;
  }

  /** A page is made to be passed on, so absolute paths are cut to their last name. */
  public static String withoutFolders(String text) {
    // A space ends a path, unless a folder's name goes on after it.
    return text.replaceAll(
        "(?<![^\\s(=])(?:[A-Za-z]:)?[/\\\\](?:[^\\s/\\\\]+(?: [^\\s/\\\\,;:]+){0,3}[/\\\\](?=\\S))+",
        "");
  }

  public Document code(String text) {
    return add(() -> text + "\n", () -> element("pre", "", text));
  }

  public Document table(Table<?> table) {
    return add(table::text, table::html);
  }

  /** Also makes the table a field of the JSON object. */
  public Document table(String field, Table<?> table) {
    return field(field, table.json()).table(table);
  }

  public Document field(String name, @Nullable Object value) {
    fields.set(name, value == null ? null : Json.tree(value));
    return this;
  }

  public Document figure(Supplier<Drawing> drawing, String caption) {
    blocks.add(new Block(() -> "", () -> figureHtml(drawing.get(), caption), true));
    return this;
  }

  /** Also stores the figure under a name. */
  public Document figure(String name, Supplier<Drawing> drawing, String caption) {
    Map<String, Drawing> drawn = new HashMap<>();
    Supplier<Drawing> once = () -> drawn.computeIfAbsent(name, any -> drawing.get());
    return store(name, once).figure(once, caption);
  }

  /** Gives a figure a row of its own. */
  public Document wideFigure(Supplier<Drawing> drawing, String caption) {
    return html(() -> figureHtml(drawing.get(), caption));
  }

  /** Hides what {@code content} adds until the reader of the page opens it. */
  public Document folded(String summary, Runnable content) {
    html(() -> "<details>" + element("summary", "", summary));
    content.run();
    return html(() -> "</details>\n");
  }

  public Document html(Supplier<String> html) {
    return add(() -> "", html);
  }

  /** Adds {@code name.csv} to the files. */
  public Document store(String name, Table<?> table) {
    tableFiles.put(name, table);
    return this;
  }

  /** Adds a figure to the files, in every format. */
  public Document store(String name, Supplier<Drawing> drawing) {
    figureFiles.put(name, drawing);
    return this;
  }

  /** Removes an earlier table or figure of this name, which would pass for one of these data. */
  public Document omit(String name) {
    List.of(".csv", ".svg", ".png", ".pdf").forEach(extension -> outdated.add(name + extension));
    return this;
  }

  public String text() {
    String text = blocks.stream().map(block -> block.text.get()).collect(Collectors.joining());
    return text.replaceFirst("^\n", "");
  }

  public String json() {
    return Json.pretty(fields) + "\n";
  }

  /** Writes the tables first, since figures fail on a machine without fonts. */
  public Document writeFiles(Path folder) throws IOException {
    IOConsumer.forEach(outdated, file -> Files.deleteIfExists(folder.resolve(file)));
    for (Map.Entry<String, Table<?>> table : tableFiles.entrySet()) {
      table.getValue().write(folder.resolve(table.getKey() + ".csv"));
    }
    List<String> names = List.copyOf(figureFiles.keySet());
    var drawings = figureFiles.values().stream().map(figure -> figure.get().in(style)).toList();
    Parallel.forEach(
        names.size(), Parallel.cores(), i -> drawings.get(i).write(folder, names.get(i)));
    return this;
  }

  /** Writes the page and returns its file. */
  public Path writePage(Path file, String title) throws IOException {
    StringBuilder body = new StringBuilder(element("h1", "", title));
    boolean inGrid = false;
    for (Block block : blocks) {
      body.append(block.inGrid == inGrid ? "" : inGrid ? "</div>\n" : "<div class=\"grid\">\n");
      body.append(block.html.get());
      inGrid = block.inGrid;
    }
    body.append(inGrid ? "</div>\n" : "");
    String css = Markup.resource(Document.class, "page.css");
    AtomicFiles.writeString(
        file, Markup.resource(Document.class, "page.html").formatted(escape(title), css, body));
    return file;
  }

  private Document add(Supplier<String> text, Supplier<String> html) {
    blocks.add(new Block(text, html, false));
    return this;
  }

  private static String element(String tag, String attributes, String text) {
    return "<" + tag + attributes + ">" + escape(text) + "</" + tag + ">\n";
  }

  private String figureHtml(Drawing drawing, String caption) {
    return "<figure>%s<figcaption>%s</figcaption></figure>\n"
        .formatted(drawing.in(style.onScreen()).svg(), escape(caption));
  }
}
