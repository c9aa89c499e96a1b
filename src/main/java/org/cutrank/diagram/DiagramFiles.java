package org.cutrank.diagram;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cutrank.figure.Drawing;
import org.cutrank.ranking.Contest;
import org.cutrank.ranking.Model;

/** Writes a ranking's folder. Tables come first, since figures fail on a machine without fonts. */
public final class DiagramFiles {
  private DiagramFiles() {}

  /** Writes the advised model's files, and the other models' with their names as suffixes. */
  public static void writeAll(Measurements measurements, Path folder, PrintWriter err)
      throws IOException {
    Map<String, WinnerMap> maps = new LinkedHashMap<>();
    for (Model model : Model.values()) {
      maps.put(model == Model.ADVISED ? "" : "-" + model.id(), map(measurements, model));
    }
    write(measurements, maps, Shares.of(requireNonNull(maps.get(""))), folder, err);
  }

  /** Writes {@code winners.csv}, {@code shares.csv}, {@code fits.csv} and {@code diagram.*}. */
  public static void write(Measurements measurements, Model model, Path folder, PrintWriter err)
      throws IOException {
    WinnerMap map = map(measurements, model);
    write(measurements, map, Shares.of(map), folder, err);
  }

  /** Writes the same files for a chosen frame and chosen shares. */
  public static void write(
      Measurements measurements, WinnerMap map, Shares shares, Path folder, PrintWriter err)
      throws IOException {
    write(measurements, Map.of("", map), shares, folder, err);
  }

  private static void write(
      Measurements measurements,
      Map<String, WinnerMap> bySuffix,
      Shares shares,
      Path folder,
      PrintWriter err)
      throws IOException {
    Fits fits = new Fits(measurements.contest());
    fits.write(folder.resolve("fits.csv"));
    fits.notes().forEach(note -> err.println("note: " + note));
    shares.write(folder.resolve("shares.csv"));
    for (Map.Entry<String, WinnerMap> each : bySuffix.entrySet()) {
      each.getValue().write(folder.resolve("winners" + each.getKey() + ".csv"));
    }
    for (Map.Entry<String, WinnerMap> each : bySuffix.entrySet()) {
      drawing(each.getValue(), measurements.caption()).write(folder, "diagram" + each.getKey());
    }
  }

  /** One size has no plane to divide, so there the diagram is cost against time. */
  private static Drawing drawing(WinnerMap map, String caption) {
    return map.frame().minSize() == map.frame().maxSize()
        ? CostCurves.drawing(map.contest(), map.model(), map.frame().minSize())
        : new WinnerDiagram(map, caption).drawing();
  }

  private static WinnerMap map(Measurements measurements, Model model) {
    Contest contest = measurements.contest();
    return WinnerMap.of(contest, model, Frame.around(contest));
  }
}
