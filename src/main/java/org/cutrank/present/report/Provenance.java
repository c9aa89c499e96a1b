package org.cutrank.present.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.cutrank.measure.time.Machine;
import org.cutrank.measure.time.Timings;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.stats.Runs;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.support.Release;
import org.cutrank.support.Words;
import org.cutrank.support.document.Document;
import org.cutrank.support.document.Table;

/** The end of the page: where its numbers come from, and how to get them again. */
final class Provenance {
  private Provenance() {}

  static void addTo(Document page, Dataset cuts, List<List<String>> commands) {

    page.heading("Machine, data and commands")
        .table(
            Table.of(facts(cuts, cuts.timings()))
                .shown("Item", f -> f.get(0))
                .shown("Value", f -> f.get(1)))
        .folded("Graphs and runs at each size", () -> page.table(counts(cuts.runs())))
        .paragraph(
            "To reproduce this page in a POSIX shell (cuts are the same on every machine; timings"
                + " are not):")
        .code(script(commands));
  }

  static String script(List<List<String>> commands) {
    return commands.stream()
        .map(words -> words.stream().map(Words::forShell).collect(joining(" ")))
        .collect(joining("\n"));
  }

  private static List<List<String>> facts(Dataset cuts, Timings timings) {
    List<List<String>> facts = new ArrayList<>();
    Machine machine = timings.machine();
    facts.add(List.of("Machine", machine == null ? "not recorded" : machine.describe()));
    if (machine != null) {
      facts.add(List.of("Caches", machine.caches()));
      facts.add(List.of("JVM flags", String.join(" ", machine.jvmFlags())));
    }
    facts.add(List.of("Clock", timings.wallOnly() ? "wall time" : "CPU time"));
    Ensemble ensemble = cuts.ensemble();
    facts.add(List.of("Graphs", ensemble == null ? "not recorded" : ensemble.label()));
    facts.add(List.of("Seed", cuts.seed() == null ? "" : String.valueOf(cuts.seed())));
    facts.add(List.of("Drawn by", "cutrank " + Release.version()));
    facts.removeIf(fact -> fact.get(1).isEmpty());
    return facts;
  }

  private static Table<String> counts(Runs runs) {
    Table<String> table = Table.of(runs.algorithms()).shown("Graphs / runs", name -> name);
    for (int n : runs.sizes()) {
      table.shown(
          "N = " + n,
          name -> runs.sample(name, n).map(s -> s.graphs() + " / " + s.runs()).orElse("–"));
    }
    return table;
  }
}
