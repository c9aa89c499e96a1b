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
import java.util.zip.GZIPOutputStream;
import org.cutrank.present.diagram.WinnerMap;
import org.cutrank.present.diagram.WinnerMap.GridPoint;
import org.cutrank.rank.model.Ranking;
import org.cutrank.rank.model.Ranking.Entry;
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
  static String encode(List<WinnerMap> maps) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(bytes)) {
      gzip.write(new RankingData().json(maps).toString().getBytes(UTF_8));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  /** The maps share one grid. */
  private ObjectNode json(List<WinnerMap> maps) {
    WinnerMap grid = maps.get(0);
    List<String> names = grid.ranker().algorithms();
    List<Integer> sizes = grid.cells().stream().map(GridPoint::size).distinct().toList();
    Palette palette = Palette.of(names);
    ObjectNode json = Json.object();
    json.set("sizes", Json.tree(sizes));
    json.set(
        "units", Json.tree(sizes.stream().map(size -> grid.scale().seconds(1, size)).toList()));
    json.set(
        "times",
        Json.tree(
            grid.cells().stream()
                .limit(grid.cells().size() / sizes.size())
                .map(GridPoint::time)
                .toList()));
    json.set("names", Json.tree(names));
    json.set(
        "colors", Json.tree(names.stream().map(name -> Palette.hex(palette.color(name))).toList()));
    ObjectNode models = json.putObject("models");
    for (WinnerMap map : maps) {
      List<Ranking> cells = map.cells().stream().map(GridPoint::ranking).toList();
      ObjectNode model = models.putObject(map.model().id());
      model.put(
          "verdict", series(cells, cell -> cell.winner().isEmpty() ? "" : cell.verdict().id()));
      model.put("advice", series(cells, cell -> sentence(cell.advice())));
      ArrayNode contestants = model.putArray("contestants");
      names.forEach(name -> addContestant(contestants.addObject(), cells, name));
    }
    return json.set("sentences", Json.tree(List.copyOf(sentences.keySet())));
  }

  private void addContestant(ObjectNode json, List<Ranking> cells, String name) {
    List<Optional<Entry>> entries = cells.stream().map(cell -> cell.entry(name)).toList();
    BiConsumer<String, Function<Entry, Object>> put =
        (field, value) -> json.put(field, series(entries, entry -> entry.map(value).orElse("")));
    json.put(
        "place",
        series(
            cells, cell -> cell.entries().stream().map(Entry::algorithm).toList().indexOf(name)));
    json.put(
        "leftOut",
        series(
            cells,
            cell ->
                cell.leftOut().stream()
                    .filter(absent -> absent.algorithm().equals(name))
                    .map(absent -> sentence(absent.reason()))
                    .collect(joining())));
    put.accept("k", Entry::k);
    put.accept("decimals", RankingData::decimals);
    json.put("cut", cutSteps(entries));
    put.accept("below", entry -> offset(entry, entry.low()));
    put.accept("above", entry -> offset(entry, entry.high()));
    // Rounds down, so that 100% is a promise.
    put.accept("finishes", entry -> (int) (100 * entry.finishes() + 1e-9));
    put.accept("marks", RankingData::marks);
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
    double halfRange = (entry.high() - entry.low()) / 2;
    double size = Math.abs(entry.expectedCut());
    double error = Double.isFinite(halfRange) && halfRange > 1e-9 * size ? halfRange : 1e-4 * size;
    return error == 0 ? 0 : 1 - (int) Math.floor(Math.log10(error));
  }

  /** Returns a value in units of the last decimal shown. */
  private static long inUnits(Entry entry, double value) {
    return Math.round(value * Math.pow(10, decimals(entry)));
  }

  private static Object offset(Entry entry, double end) {
    return Double.isFinite(end)
        ? Math.abs(inUnits(entry, end) - inUnits(entry, entry.expectedCut()))
        : "";
  }

  /** Each cut is given as its step from the one before, which has fewer digits. */
  private static String cutSteps(List<Optional<Entry>> entries) {
    StringJoiner steps = new StringJoiner(",");
    long before = 0;
    for (Optional<Entry> entry : entries) {
      long cut = entry.map(present -> inUnits(present, present.expectedCut())).orElse(before);
      steps.add(Long.toString(cut - before));
      before = cut;
    }
    return steps.toString();
  }

  private static String marks(Entry entry) {
    return entry.verdict().id().charAt(0)
        + (entry.extrapolated() ? "x" : "")
        + (entry.beyondSample() ? "s" : "")
        + (entry.belowBestSeen() ? "b" : "");
  }
}
