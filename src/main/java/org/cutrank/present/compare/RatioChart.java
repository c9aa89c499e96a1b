package org.cutrank.present.compare;

import java.awt.Color;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.cutrank.present.compare.Pairing.PairedCell;
import org.cutrank.support.figure.Chart;
import org.cutrank.support.figure.Drawing;
import org.cutrank.support.figure.Palette;
import org.cutrank.support.figure.Series;
import org.cutrank.support.figure.Series.Style;

/** Plots a pairing's ratios against N, or against the table's rows where N does not order them. */
final class RatioChart {
  private static final int MAX_SERIES = 16;
  private static final int MAX_LABEL_LENGTH = 40;

  /** The vertical axis takes in this much either side of 1, so that noise looks small. */
  private static final double MIN_SPAN = 1.1;

  /** An interval from two forks can be so wide that it would flatten every ratio. */
  private static final double MAX_BAR = 1.5;

  private RatioChart() {}

  static Drawing of(Pairing pairing) {
    List<PairedCell> rows = pairing.shared;
    List<String> names = rows.stream().map(PairedCell::algorithm).distinct().toList();
    boolean bySize =
        names.size() <= MAX_SERIES
            && rows.stream().allMatch(row -> row.n() > 0)
            && rows.stream().map(PairedCell::n).distinct().count() > 1;
    String quantity = pairing.isNet ? "Ratio of times, net of the host" : "Ratio of times";
    Chart chart = new Chart(pairing.title, bySize ? "N" : "Row of the table", quantity);
    Series one = chart.series("", Color.GRAY, Style.DASHED);
    Style style = bySize ? Style.JOINED : Style.POINTS;
    Palette palette = Palette.of(names);
    Map<String, Series> series = new HashMap<>();
    IntSummaryStatistics span = new IntSummaryStatistics();
    for (int i = 0; i < rows.size(); i++) {
      PairedCell row = rows.get(i);
      Ratio ratio = pairing.judged(row);
      int x = bySize ? row.n() : i + 1;
      span.accept(x);
      String key = names.size() <= MAX_SERIES ? row.algorithm() : "";
      Color color = palette.color(row.algorithm());
      Series own = series.computeIfAbsent(key, name -> chart.series(shorten(name), color, style));
      own.add(x, ratio.value(), ratio.low(), ratio.high());
    }
    one.add(span.getMin() - (bySize ? 0 : 0.5), 1).add(span.getMax() + (bySize ? 0 : 0.5), 1);
    setRange(chart.logY(), rows.stream().map(pairing::judged).toList());
    return (bySize ? chart.logX() : chart).drawing();
  }

  private static void setRange(Chart chart, List<Ratio> ratios) {
    double low = 1 / MIN_SPAN;
    double high = MIN_SPAN;
    for (Ratio ratio : ratios) {
      double bar = ratio.hasInterval() ? Math.min(Math.exp(ratio.margin()), MAX_BAR) : 1;
      low = Math.min(low, ratio.value() / bar);
      high = Math.max(high, ratio.value() * bar);
    }
    chart.rangeY(low, high);
  }

  /** A benchmark's name ends in what tells it from the others. */
  private static String shorten(String name) {
    return name.length() <= MAX_LABEL_LENGTH
        ? name
        : "…" + name.substring(name.length() - MAX_LABEL_LENGTH);
  }
}
