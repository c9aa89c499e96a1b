package org.cutrank.present.diagram;

import java.util.List;
import org.cutrank.present.fits.GaussianFits;
import org.cutrank.present.fits.SizeLawTable;
import org.cutrank.support.document.Document;

/** The files of a ranking by size. */
public final class DiagramFiles {
  private DiagramFiles() {}

  /**
   * Returns the tables and figures of the first diagram, and the others' with their models as
   * suffixes.
   */
  public static Document of(List<WinnerDiagram> diagrams, WinnerShares shares) {
    WinnerDiagram main = diagrams.get(0);
    Document files =
        new Document()
            .store("shares", shares.table())
            .store("answered", WinnerShares.answered(main.map()));
    files.store("fits", new SizeLawTable(main.map().ranker()).table());
    new GaussianFits(main.map().ranker()).store(files);
    for (WinnerDiagram diagram : diagrams) {
      String suffix = diagram.equals(main) ? "" : "-" + diagram.map().model().id();
      files
          .store("winners" + suffix, diagram.map().table())
          .store("diagram" + suffix, diagram::drawing);
    }
    return main.isPlane() ? files.store("margin", main::margins) : files.omit("margin");
  }
}
