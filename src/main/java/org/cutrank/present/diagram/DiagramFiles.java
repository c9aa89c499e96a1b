package org.cutrank.present.diagram;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cutrank.present.fits.GaussianFits;
import org.cutrank.present.fits.SizeLawTable;
import org.cutrank.rank.input.Measurements;
import org.cutrank.support.figure.Drawing;
import org.cutrank.support.jobs.Messages;

/** Writes a ranking's folder. Tables come first, since figures fail on a machine without fonts. */
public final class DiagramFiles {
  private DiagramFiles() {}

  /** Writes the advised model's files, and the other models' with their names as suffixes. */
  public static void writeAll(ModelDiagrams models, Path folder) throws IOException {
    write(models.diagrams(), WinnerShares.of(models.diagrams().get(0).map()), folder);
  }

  /** Writes the tables of winners, shares and fits, then the diagram and its companions. */
  public static WinnerDiagram write(
      Measurements measurements, WinnerMap map, WinnerShares shares, Path folder, Messages messages)
      throws IOException {
    WinnerDiagram diagram = new WinnerDiagram(map, measurements.caption());
    new SizeLawTable(map.ranker()).notes().forEach(messages::note);
    write(List.of(diagram), shares, folder);
    return diagram;
  }

  private static void write(List<WinnerDiagram> diagrams, WinnerShares shares, Path folder)
      throws IOException {
    WinnerDiagram main = diagrams.get(0);

    GaussianFits gaussians = new GaussianFits(main.map().ranker());
    new SizeLawTable(main.map().ranker()).write(folder.resolve("fits.csv"));

    gaussians.writeTable(folder);
    shares.write(folder.resolve("shares.csv"));
    for (WinnerDiagram diagram : diagrams) {
      diagram.map().write(folder.resolve("winners" + suffix(diagram, main) + ".csv"));
    }
    for (WinnerDiagram diagram : diagrams) {
      diagram.drawing().write(folder, "diagram" + suffix(diagram, main));
    }
    if (main.isPlane()) {
      main.margins().write(folder, "margin");
    } else {
      Drawing.remove(folder, "margin");
    }
    gaussians.writePlots(folder);
  }

  private static String suffix(WinnerDiagram diagram, WinnerDiagram main) {
    return diagram.equals(main) ? "" : "-" + diagram.map().model().id();
  }
}
