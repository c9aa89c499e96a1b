package org.cutrank.present.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.zip.GZIPOutputStream;
import org.cutrank.present.diagram.VerdictText;
import org.cutrank.present.diagram.WinnerDiagram;
import org.cutrank.present.diagram.WinnerMap;
import org.cutrank.present.diagram.WinnerMap.GridPoint;
import org.cutrank.rank.model.Ranking;
import org.cutrank.rank.model.Ranking.Entry;
import org.cutrank.support.Words;
import org.cutrank.support.figure.Palette;
import org.cutrank.support.io.Json;

/**
 * The rankings at every cell of the diagrams, for the page's script. The script only looks them up.
 * The values of one quantity lie together, joined by commas, which compresses well.
 */
final class RankingData {

  /** Each sentence stands once, and cells refer to it by its number. */
  private final Map<String, Integer> sentences = new LinkedHashMap<>();

  private RankingData() {}

  /** Returns gzipped JSON in Base64, in which no name can end the element that holds it. */
  static String encode(Map<String, WinnerDiagram> views) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(bytes)) {
      gzip.write(new RankingData().json(views).toString().getBytes(UTF_8));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  private ObjectNode json(Map<String, WinnerDiagram> diagrams) {
    ObjectNode json = Json.object();
    ObjectNode views = json.putObject("views");
    diagrams.forEach((id, diagram) -> addView(views.putObject(id), diagram.map()));
    return json.set("sentences", Json.tree(List.copyOf(sentences.keySet())));
  }

  private void addView(ObjectNode view, WinnerMap map) {
    List<String> names = map.ranker().algorithms();
    List<Integer> sizes = map.cells().stream().map(GridPoint::size).distinct().toList();
    Palette palette = Palette.of(names);
    String chosen = "--algorithms " + Words.forShell(String.join(",", names)) + " ";
    String choice = names.equals(map.ranker().runs().algorithms()) ? "" : chosen;
    view.put("flags", choice + "--model " + map.model());
    view.set("sizes", Json.tree(sizes));
    view.set("units", Json.tree(sizes.stream().map(size -> map.scale().seconds(1, size)).toList()));
    var column = map.cells().subList(0, map.cells().size() / sizes.size());
    view.set("times", Json.tree(column.stream().map(GridPoint::time).toList()));
    List<Ranking> cells = map.cells().stream().map(GridPoint::ranking).toList();
    ObjectNode each = view.putObject("cells");
    each.put("verdict", series(cells, cell -> cell.winner().isEmpty() ? "" : cell.verdict().id()));
    Predicate<Ranking> answered = cell -> cell.winner().filter(Entry::safe).isPresent();
    each.put("advice", series(cells, cell -> sentence(answered.test(cell) ? "" : cell.advice())));
    each.put(
        "assumed",
        series(cells, cell -> sentence(cell.assumesFloor() ? VerdictText.ASSUMED_FLOOR : "")));
    ArrayNode contestants = view.putArray("contestants");
    for (String name : names) {
      ObjectNode own = contestants.addObject().put("name", name);
      addContestant(
          own.put("color", Palette.hex(palette.color(name))).putObject("cells"), cells, name);
    }
  }

  private void addContestant(ObjectNode json, List<Ranking> cells, String name) {
    List<Optional<Entry>> entries = cells.stream().map(cell -> cell.entry(name)).toList();
    BiConsumer<String, Function<Entry, Object>> put =
        (field, value) -> json.put(field, series(entries, entry -> entry.map(value).orElse("")));
    json.put(
        "place", series(cells, cell -> cell.entry(name).map(cell.entries()::indexOf).orElse(-1)));
    json.put("leftOut", series(cells, cell -> sentence(reason(cell, name))));
    put.accept("k", entry -> entry.own().k());
    put.accept("decimals", RankingData::decimals);
    json.put("cut", cutSteps(entries));
    put.accept("measured", entry -> fromCut(entry, entry.own().measuredCut()));
    put.accept("regret", entry -> VerdictText.regret(entry.regret()).replace("%", ""));
    put.accept("below", entry -> offset(entry, entry.own().low()));
    put.accept("above", entry -> offset(entry, entry.own().high()));
    // Rounds down, so that 100% is a promise.
    put.accept("finishes", entry -> (int) (100 * entry.own().finishes() + 1e-9));
    put.accept("marks", RankingData::marks);
  }

  private static String reason(Ranking cell, String name) {
    var own = cell.leftOut().stream().filter(absent -> absent.algorithm().equals(name));
    return own.map(Ranking.LeftOut::reason).collect(joining());
  }

  private String sentence(String text) {
    return text.isEmpty()
        ? ""
        : sentences.computeIfAbsent(text, absent -> sentences.size()).toString();
  }

  private static <T> String series(List<T> cells, Function<T, Object> value) {
    return cells.stream().map(value).map(Object::toString).collect(joining(","));
  }

  /** Returns the decimals to which the cut and its range are shown; negative for tens and so on. */
  private static int decimals(Entry entry) {
    double halfRange = (entry.own().high() - entry.own().low()) / 2;
    double size = Math.abs(entry.own().expectedCut());
    double error = Double.isFinite(halfRange) && halfRange > 1e-9 * size ? halfRange : 1e-4 * size;
    return error == 0 ? 0 : 1 - (int) Math.floor(Math.log10(error));
  }

  /** Returns a value in units of the last decimal shown. */
  private static long inUnits(Entry entry, double value) {
    return Math.round(value * Math.pow(10, decimals(entry)));
  }

  private static Object offset(Entry entry, double end) {
    return Double.isFinite(end) ? Math.abs(fromCut(entry, end)) : "";
  }

  private static long fromCut(Entry entry, double value) {
    return inUnits(entry, value) - inUnits(entry, entry.own().expectedCut());
  }

  /** Each cut is given as its step from the one before, which has fewer digits. */
  private static String cutSteps(List<Optional<Entry>> entries) {
    StringJoiner steps = new StringJoiner(",");
    long before = 0;
    for (Optional<Entry> entry : entries) {
      long cut = entry.map(present -> inUnits(present, present.own().expectedCut())).orElse(before);
      steps.add(Long.toString(cut - before));
      before = cut;
    }
    return steps.toString();
  }

  private static String marks(Entry entry) {
    return (entry.safe() ? "S" : entry.verdict().id().substring(0, 1))
        + (entry.own().extrapolated() ? "x" : "")
        + (entry.own().beyondSample() ? "s" : "")
        + (entry.own().belowBestSeen() ? "b" : "");
  }
}
