package org.cutrank.present.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.cutrank.rank.model.Synthetic.costs;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import org.cutrank.cli.Cli;
import org.cutrank.present.diagram.WinnerShares.Share;
import org.cutrank.present.diagram.WinnersOverTime.Interval;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.model.Ranker;
import org.cutrank.rank.model.Synthetic;
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.TimeCurve;
import org.cutrank.support.Estimate;
import org.cutrank.support.figure.Palette;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagramTest {
  private static final AxisRanges FRAME = new AxisRanges(100, 1000, 0.1, 1000);

  /** Each contestant wins the decade of time that begins with its first run. */
  private static Ranker ladder() {
    Synthetic data = new Synthetic();
    for (int n : new int[] {100, 1000}) {
      data.add("kl", n, 1, costs(n + 30, n + 30));
      data.add("bp:sweeps=20", n, 10, costs(n + 20, n + 20));
      data.add("bp:sweeps=90", n, 100, costs(n + 10, n + 10));
      data.add("<b>&\"x", n, 100, costs(n + 10.5, n + 10.5));
    }
    return data.ranker();
  }

  @Test
  void anOutlineHoldsExactlyItsCells() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      CellMask mask = new CellMask();
      random.ints(2L * trial, 0, 63).forEach(cell -> mask.add(cell / 7, cell % 7));
      Shape outline =
          mask.outline(new Rectangle2D.Double(0, 0, RegionPlot.COLUMNS, RegionPlot.ROWS));
      for (int cell = 0; cell < 63; cell++) {
        int x = cell / 7;
        int y = cell % 7;
        assertThat(outline.contains(x + 0.5, y + 0.5)).isEqualTo(mask.has(x, y));
      }
    }
  }

  @Test
  void regionsHaveTheirFamilysColourAndNamesStayText(@TempDir Path folder) throws IOException {
    WinnerDiagram diagram = new WinnerDiagram(WinnerMap.of(ladder(), Model.GAUSSIAN, FRAME), "");
    diagram.drawing().write(folder, "d");
    BufferedImage image = ImageIO.read(folder.resolve("d.png").toFile());
    Rectangle2D plot = RegionPlot.plotArea();
    List<String> winners = List.of("kl", "bp", "bp");
    for (int decade = 0; decade < 3; decade++) {
      double y = plot.getMaxY() - plot.getHeight() * (decade + 1.2) / 4;
      assertThat(image.getRGB(2 * (int) plot.getX() + 20, (int) (2 * y)))
          .isEqualTo(Palette.of(winners).color(winners.get(decade)).getRGB());
    }
    assertThat(diagram.drawing().svg())
        .contains(">no run finishes<", "Gaussian", ">sweeps=20<", "&lt;b&gt;&amp;")
        .doesNotContain("<b>");
  }

  /** Two copies of one heuristic, whose cuts differ only by chance, and a fast poor one. */
  private static Ranker twins(int spread) {
    Random random = new Random(7);
    Runs.Builder runs = Runs.builder();
    for (int i = 0; i < 2 * 60 * 3 * 10; i++) {
      int n = i % 2 == 0 ? 100 : 1000;
      String name = List.of("kl", "fm", "quench").get(i / 2 % 3);
      runs.addAll(
          name, n, i / 6 % 60, n * (name.equals("quench") ? 1.5 : 1) + random.nextInt(spread));
    }
    Map<String, TimeCurve> times = new TreeMap<>();
    Map.of("kl", 10.0, "fm", 10.0, "quench", 1.0)
        .forEach(
            (name, seconds) ->
                times.put(
                    name,
                    new TimeCurve(
                        Map.of(100, new Estimate(seconds, 0), 1000, new Estimate(seconds, 0)))));
    return new Ranker(runs.build(), times, List.of(), false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"1; level; fm, kl; level", "40; undecided; (fm|kl)[?]; open"})
  void equalContestantsShareANeutralRegionThatNamesThem(
      int spread, String verdict, String label, String marginLabel, @TempDir Path folder)
      throws IOException {
    WinnerMap map = WinnerMap.of(twins(spread), Model.ADVISED, FRAME);
    WinnerDiagram diagram = new WinnerDiagram(map, "");
    assertThat(diagram.drawing().svg())
        .containsPattern(">" + label + "<")
        .contains(">quench<")
        .doesNotContain(">kl<", ">fm<");
    assertThat(diagram.margins().svg())
        .contains(">" + marginLabel + "<", ">no rival<")
        .doesNotContain("%<");
    assertThat(new WinnersOverTime(map.ranker().atSize(Model.ADVISED, 100)).summary())
        .startsWith("quench, then " + verdict + " from 1");

    map.table().write(folder.resolve("winners.csv"));
    List<String> lines = Files.readAllLines(folder.resolve("winners.csv"));
    assertThat(lines.get(0))
        .endsWith("verdict,family_verdict,lead,left_out,measured_cut,safe,regret,assumes_floor");
    assertThat(lines.get(16)).contains(",1,decided,decided,,fm kl,");
    assertThat(lines.get(25)).contains("," + verdict + "," + verdict + ",");
  }

  /** A decade of time is 100 pixels. */
  @Test
  void aSliverIsSmoothedAwayButABandKeepsItsBorders() {
    Synthetic data = new Synthetic();
    for (int n : new int[] {100, 1000}) {
      data.add("slow", n, 1, costs(4 * n, 4 * n));
      data.add("sliver", n, 9.7, costs(3 * n, 3 * n));
      data.add("band", n, 10, costs(2 * n, 2 * n));
      data.add("best", n, Math.pow(10, 1.12), costs(n, n));
    }
    PlaneOutcomes plane = new PlaneOutcomes(WinnerMap.of(data.ranker(), Model.GAUSSIAN, FRAME));
    assertThat(plane.any(outcome -> outcome.winner().equals("sliver"))).isTrue();
    Map<String, Integer> heights = new TreeMap<>();
    SmoothRegions.of(plane, PointOutcome::detail, 0)
        .forEach(
            region ->
                heights.put(
                    region.commonest(PointOutcome::winner),
                    region.mask().count() / RegionPlot.COLUMNS));
    assertThat(heights).containsOnlyKeys("", "slow", "band", "best").containsEntry("", 100);
    assertThat(heights.get("band")).isBetween(12, 14);
  }

  @Test
  void theLeadIsThatOverTheNextFamily() {
    Synthetic data = new Synthetic();
    for (int n : new int[] {100, 1000}) {
      data.add("bp:sweeps=1", n, 0.01, costs(n, n));
      data.add("bp:sweeps=2", n, 0.01, costs(1.005 * n, 1.005 * n));
      data.add("kl", n, 0.01, costs(1.05 * n, 1.05 * n));
    }
    assertThat(
            new WinnerDiagram(WinnerMap.of(data.ranker(), Model.GAUSSIAN, FRAME), "")
                .margins()
                .svg())
        .contains(">3–10%<")
        .doesNotContain("–1%<");
  }

  @Test
  void aContestantThatRarelyFinishesGivesCurvesButNoInterval(@TempDir Path folder)
      throws IOException {
    Path runs =
        Files.writeString(
            folder.resolve("runs.csv"),
            "algorithm,size,seconds,instance,cost x,5 x,6 y,NA y,NA z,NA z,NA"
                .replace(" ", "\na,9,1,"));
    Cli.succeed("rank", "--results", runs, "--curves", 9, "--out", folder.resolve("out"));
    assertThat(folder.resolve("out/diagram.png")).isNotEmptyFile();
    assertThat(Files.readAllLines(folder.resolve("out/curves-9.csv"))).hasSize(1);
  }

  @Test
  void sharesCountFamiliesTeamsAndFinishers() {
    WinnerMap map = WinnerMap.of(ladder(), Model.GAUSSIAN, FRAME);
    int sizes = 17;
    // In the top decade, at the five largest sizes, a lead of 0.5 is under 0.1% of the cut.
    int level = 11 * 5;
    assertThat(WinnerShares.of(map, List.of("kl", "bp"), List.of("bp")).rows())
        .contains(
            new Share("kl", "any", 31 * sizes, 10 * sizes, 10 * sizes, 10 * sizes),
            new Share("bp", "any", 31 * sizes, 21 * sizes, 21 * sizes, 21 * sizes - level),
            new Share("kl+bp", "any", 31 * sizes, 31 * sizes, 31 * sizes, 31 * sizes - level),
            new Share("kl", "bp", 21 * sizes, 0, 0, 0));
  }

  @Test
  void anIntervalBeginsAtTheRunThatTakesTheLead() {
    double[] onceInAThousand = new double[1000];
    onceInAThousand[0] = -1;
    Ranker ranker =
        new Synthetic()
            .add("lucky", 50, 1, onceInAThousand)
            .add("steady", 50, 100, costs(-0.5))
            .ranker();
    // 0.999^k first falls below one half at k = 693.
    assertThat(new WinnersOverTime(ranker.atSize(Model.EMPIRICAL, 50)).intervals())
        .extracting(Interval::fromSeconds, Interval::toSeconds, Interval::algorithm)
        .containsExactly(
            tuple(1.0, 100.0, "lucky"),
            tuple(100.0, 693.0, "steady"),
            tuple(693.0, 10_000.0, "lucky"));
  }
}
