package org.cutrank.present.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutrank.measure.time.Machine;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.stats.Runs;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.support.Release;
import org.cutrank.support.document.Document;
import org.cutrank.support.document.Table;

/** The end of the page: where its numbers come from, and how to get them again. */
final class Provenance {
  private Provenance() {}

  static void addTo(Document page, Dataset cuts, List<List<String>> commands) {

    var facts = Table.of(facts(cuts).entrySet().stream().toList());
    page.heading("Machine, data and commands");
    page.table(facts.shown("Item", Map.Entry::getKey).shown("Value", Map.Entry::getValue));
    page.folded("Graphs and runs at each size", () -> page.table(counts(cuts.runs())));
    page.paragraph(
        "To reproduce this page in a POSIX shell (cuts are the same on every machine; timings are not):");
    page.code(ReproductionCommands.script(commands));
  }

  private static Map<String, String> facts(Dataset cuts) {
    Map<String, String> facts = new LinkedHashMap<>();
    Machine machine = cuts.timings().machine();
    facts.put("Machine", machine == null ? "not recorded" : machine.describe());
    if (machine != null) {
      facts.put("Caches", machine.caches());
      facts.put("JVM flags", String.join(" ", machine.jvmFlags()));
    }
    facts.put("Clock", cuts.timings().wallOnly() ? "wall time" : "CPU time");
    Ensemble ensemble = cuts.ensemble();
    facts.put("Graphs", ensemble == null ? "not recorded" : ensemble.label());
    facts.put("Seed", cuts.seed() == null ? "" : String.valueOf(cuts.seed()));
    facts.put("Drawn by", "cutrank " + Release.version());
    facts.values().removeIf(String::isEmpty);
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
