package org.cutrank.present.report;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.io.FilenameUtils;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.input.Dataset.NamedInstance;
import org.cutrank.rank.input.RunSummary;
import org.cutrank.rank.stats.Sample;
import org.cutrank.support.Numbers;
import org.cutrank.support.document.Document;
import org.cutrank.support.document.Latex;
import org.cutrank.support.document.Table;
import org.cutrank.support.figure.Chart;
import org.cutrank.support.figure.Drawing;
import org.cutrank.support.figure.FigureStyle;
import org.cutrank.support.figure.Palette;
import org.cutrank.support.figure.Ticks;
import org.cutrank.support.io.AtomicFiles;

/** What each solver did on each instance, with no model: a table, its LaTeX, and box plots. */
public final class PlainResults {
  private static final int MAX_ROWS_ON_A_PAGE = 2000;
  private static final int LATEX_ROWS_A_PAGE = 40;

  private final Dataset dataset;
  private final List<RunSummary> rows;
  private final Map<NamedInstance, Double> bests = new HashMap<>();

  public PlainResults(Dataset dataset) {
    this.dataset = dataset;
    Comparator<RunSummary> order = Comparator.comparingInt(row -> row.instance.size());
    order = order.thenComparing(row -> row.instance.name()).thenComparing(row -> row.algorithm);
    rows = dataset.summaries().stream().sorted(order).toList();
    var solved = rows.stream().filter(row -> row.costs.getCount() > 0);
    solved.forEach(
        row -> bests.merge(row.instance, best(row), dataset.maximize() ? Math::max : Math::min));
  }

  private double best(RunSummary row) {
    double best = dataset.maximize() ? row.costs.getMax() : row.costs.getMin();
    return Double.isFinite(best) ? best : Double.NaN;
  }

  private static double mean(DoubleSummaryStatistics values) {
    return values.getSum() / (double) values.getCount();
  }

  /** Writes {@code summary.csv} and {@code summary.tex}, unless there is nothing to list. */
  public void write(Path folder, FigureStyle style) throws IOException {
    if (rows.isEmpty()) {
      return;
    }
    Path root = folder.toAbsolutePath().normalize();
    Function<Path, String> relative =
        file ->
            FilenameUtils.separatorsToUnix(
                root.relativize(file.toAbsolutePath().normalize()).toString());
    table(name -> name)
        .stored("partition", row -> Optional.ofNullable(row.partition), relative::apply)
        .write(folder.resolve("summary.csv"));
    List<List<String>> cells = table(style::named).cells();
    String caption = dataset.subject() + ". The best on each instance is bold.";
    IntPredicate isBest = i -> Objects.equals(bests.get(rows.get(i).instance), best(rows.get(i)));
    String latex =
        Latex.table(caption, cells, LATEX_ROWS_A_PAGE, (row, at) -> at == 4 && isBest.test(row));
    AtomicFiles.writeString(folder.resolve("summary.tex"), latex);
  }

  private Table<RunSummary> table(UnaryOperator<String> named) {
    return Table.of(rows)
        .column("instance", row -> row.instance.name())
        .column("algorithm", row -> named.apply(row.algorithm))
        .column("runs", row -> row.runs)
        .column("failed", row -> row.runs - row.costs.getCount())
        .stored("best", this::best)
        .shown("best", row -> Numbers.significant(best(row), 12))
        .stored("mean", row -> mean(row.costs))
        .shown("mean", PlainResults::meanCost)
        .stored("seconds", row -> mean(row.seconds))
        .shown("seconds", row -> Numbers.significant(mean(row.seconds), 3));
  }

  /** A mean has at least the digits of a whole best, so that it never rounds to below it. */
  private static String meanCost(RunSummary row) {
    double mean = mean(row.costs);
    return Math.abs(mean) >= 100 ? Numbers.fixed(mean, 1) : Numbers.significant(mean, 4);
  }

  public void addTo(Document page, FigureStyle style) {
    if (rows.isEmpty()) {
      return;
    }
    page.heading("The plain results")
        .note("A run's mean time is in seconds. summary.csv and summary.tex hold this table.");
    if (rows.size() <= MAX_ROWS_ON_A_PAGE) {
      page.boxed(table(style::named));
    }
    String each = bests.size() > 1 ? "instance's mean time" : "run's time";
    String caption =
        "A box holds the middle half of each %s, with the median; the whiskers reach the extremes.";
    page.figure("times", this::times, caption.formatted(each));
  }

  private Drawing times() {
    Chart chart = new Chart("Running times", "", "time of one run (seconds)").logY();
    Function<String, Color> colors = Palette.ofEach(dataset.algorithms());
    List<Ticks.Tick> names = new ArrayList<>();
    for (String algorithm : dataset.algorithms()) {
      double[] seconds = seconds(algorithm).filter(time -> time > 0).toArray();
      chart.box(names.size(), seconds, colors.apply(algorithm));
      names.add(new Ticks.Tick(names.size(), algorithm));
    }
    return chart.namedX(names).rangeX(-0.6, names.size() - 0.4).drawing();
  }

  private DoubleStream seconds(String algorithm) {
    Sample only = dataset.runs().attempts(algorithm, dataset.runs().sizes().get(0)).orElse(null);
    if (only != null && bests.size() == 1) {
      return IntStream.range(0, only.attempts(0)).mapToDouble(rank -> only.seconds(0, rank));
    }
    var own = rows.stream().filter(row -> row.algorithm.equals(algorithm));
    return own.mapToDouble(row -> mean(row.seconds));
  }
}
