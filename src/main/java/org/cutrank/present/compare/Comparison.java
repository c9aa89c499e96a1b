package org.cutrank.present.compare;

import static org.cutrank.support.InputException.refuseIf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutrank.measure.time.Machine;
import org.cutrank.measure.time.Timing;
import org.cutrank.measure.time.Timings;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.stats.Sample;
import org.cutrank.support.InputException;
import org.cutrank.support.document.Table;
import org.cutrank.support.io.TextEncoding;
import org.jspecify.annotations.Nullable;

/** The timings of several machines or versions, each against the first. */
public final class Comparison {
  private final List<ComparedTimings> sides;
  private final List<Pairing> pairings;
  private final Set<String> warnings = new LinkedHashSet<>();
  private @Nullable ComparedWinners winners;

  private Comparison(List<ComparedTimings> sides) {
    this.sides = sides;
    ComparedTimings base = sides.get(0);
    // A lone side is listed against nothing.
    var nothing = List.of(new ComparedTimings(Timings.of("-", List.of())));
    List<ComparedTimings> others = sides.size() > 1 ? sides.subList(1, sides.size()) : nothing;
    this.pairings = others.stream().map(other -> new Pairing(base, other)).toList();
    refuseMixedEnsembles();
    sides.forEach(side -> warnings.addAll(side.timings().warnings()));
    others.forEach(
        o -> warnings.addAll(base.timings().mismatches(o.name(), o.timings().kernels())));
    if (sides.size() == 1) {
      String remedy = "name another path, or copy in another machine's folder";
      warnings.add("only " + base.name() + " was found; " + remedy);
    } else {
      warnings.addAll(missing());
      sides.forEach(side -> side.addAssumptions(warnings));
    }
  }

  /** Reads result folders, folders of them, JMH files or tables of timings. */
  public static Comparison read(List<Path> paths, TextEncoding encoding) throws IOException {
    return new Comparison(SideReader.readAll(paths, encoding));
  }

  private void refuseMixedEnsembles() {
    List<ComparedTimings> known =
        sides.stream().filter(side -> side.timings().ensemble() != null).toList();
    for (ComparedTimings side : known) {
      Timings first = known.get(0).timings();
      if (!String.valueOf(first.ensemble()).equals(side.timings().ensemble())) {
        throw new InputException(
            "%s was timed on the ensemble %s, but %s on %s; compare timings of one ensemble",
            first.name(), first.ensemble(), side.name(), side.timings().ensemble());
      }
    }
  }

  /**
   * Adds the diagrams and the maps of changed winners. With no names, the contestants are all those
   * that have cuts and that every side has timed.
   */
  public void rank(Dataset cuts, List<String> names, Model model) {
    List<Timings> timings =
        ComparedWinners.commonCells(sides.stream().map(ComparedTimings::timings).toList());
    var timed =
        cuts.runs().algorithms().stream().filter(name -> canRank(name, cuts, timings.get(0)));
    List<String> contestants = names.isEmpty() ? timed.toList() : names;
    refuseIf(
        contestants.isEmpty(),
        "no heuristic in the cuts is timed on every side, at two sizes or at the cuts' one size");
    ComparedWinners ranked = new ComparedWinners(cuts, timings, contestants, model);
    ranked.sides.forEach(side -> warnings.addAll(side.ranker().warnings()));
    timings.forEach(each -> warnings.addAll(each.mismatches("the cuts", cuts.kernels())));
    winners = ranked;
  }

  private static boolean canRank(String algorithm, Dataset cuts, Timings timings) {
    List<Integer> timed = timings.series(algorithm).stream().map(Timing::n).toList();
    return timed.size() > 1
        || timed.equals(cuts.runs().samples(algorithm).stream().map(Sample::size).toList());
  }

  /** Returns whether every side is a table of algorithms and sizes, as a diagram needs. */
  public boolean hasHeuristics() {
    return sides.stream().allMatch(ComparedTimings::hasHeuristics);
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns a line for each side that lacks cells of the baseline. */
  public List<String> missing() {
    refuseIf(sides.size() == 1, "--fail-missing has nothing to check: there is only one side");
    List<String> lines = new ArrayList<>();
    Timings base = sides.get(0).timings();
    for (Pairing pairing : pairings) {
      var lacking = pairing.rows.stream().filter(row -> row.other() == null).toList();
      if (!lacking.isEmpty()) {
        String share =
            lacking.size() + " of the " + base.cells().size() + " benchmarks in " + base.name();
        lines.add(pairing.other.name() + " lacks " + share + ": " + Gate.names(lacking));
      }
    }
    return lines;
  }

  /** Refuses a side that shares no cell with the baseline, as it would pass any limit. */
  public void requireSharedCells() {
    String cause = "--fail-above has nothing to check: no other side shares a cell with %s";
    refuseIf(pairings.stream().anyMatch(each -> each.shared.isEmpty()), cause, sides.get(0).name());
  }

  /** Returns a line for all that is significantly slower, and by more than a share. */
  public List<String> slowdowns(double share) {
    List<Gate> gates = pairings.stream().map(pairing -> new Gate(pairing, share)).toList();
    gates.forEach(gate -> warnings.addAll(gate.warnings()));
    return gates.stream().flatMap(gate -> gate.slowdowns().stream()).toList();
  }

  /** Returns the verdicts and tables for the terminal. Takes the failures of the gate. */
  public String text(List<String> failures) {
    StringBuilder text = new StringBuilder(String.join("\n", verdicts(failures)));
    text.append("\n\n" + String.join("\n", machines()) + "\n");
    for (Pairing pairing : pairings) {
      for (var finding : findings(pairing).entrySet()) {
        text.append(
            "\n" + finding.getKey() + "\n" + String.join("\n", finding.getValue()).indent(2));
      }
      Table<?> ratios = new RatioTables(pairing).table(pairing.listed);
      text.append(ratios.isEmpty() ? "" : "\n" + ratios.text());
      var oneSided =
          new TreeMap<>(pairing.unlisted.stream().collect(Collectors.groupingBy(pairing::verdict)));
      oneSided.forEach(
          (where, cells) -> text.append("Not listed, " + where + ": " + Gate.names(cells) + "\n"));
      text.append(new MetricTables(pairing).text());
    }
    return text.toString();
  }

  List<String> verdicts(List<String> failures) {
    var causes =
        failures.stream().map(cause -> cause.replaceFirst("\n  ", " ").replace("\n  ", "; "));
    var verdicts = pairings.stream().map(each -> new RatioTables(each).verdict());
    return Stream.concat(causes.map(cause -> "The check fails: " + cause + "."), verdicts).toList();
  }

  /** Writes the tables, then the figures and the page, and returns the page. */
  public Path write(Path folder, List<String> failures) throws IOException {
    return new ComparisonPage(this, pairings, winners).write(folder, failures);
  }

  List<String> machines() {
    List<String> lines = new ArrayList<>();
    Machine base = sides.get(0).timings().machine();
    for (ComparedTimings side : sides) {
      Machine machine = side.timings().machine();
      String role = lines.isEmpty() ? " (baseline)" : kinship(base, machine);
      lines.add(side.name() + role + (machine == null ? "" : ": " + machine.describe()));
    }
    return lines;
  }

  private static String kinship(@Nullable Machine base, @Nullable Machine other) {
    if (base == null || other == null || !base.sameHardware(other)) {
      return "";
    }
    return base.jvm().equals(other.jvm()) ? " (same CPU and JVM)" : " (same CPU, another JVM)";
  }

  /** Returns the sentences about one pairing, under their titles. */
  Map<String, List<String>> findings(Pairing pairing) {
    RatioTables ratios = new RatioTables(pairing);
    Map<String, List<String>> findings = new LinkedHashMap<>();
    findings.put("Overall", ratios.overall());
    findings.put("Against the rest", ratios.againstTheRest());
    if (winners != null && sides.size() > 1) {
      var changes =
          winners.views.stream().map(view -> view.changes().get(pairings.indexOf(pairing)));
      findings.put("Winners", changes.map(WinnerChanges::sentence).toList());
    }
    findings.values().removeIf(List::isEmpty);
    return findings;
  }
}
