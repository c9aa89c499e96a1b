package org.cutrank.present.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutrank.present.compare.WinnerChanges.Change;
import org.cutrank.present.diagram.WinnerDiagram;
import org.cutrank.rank.input.Dataset;
import org.cutrank.support.Words;
import org.cutrank.support.document.Document;
import org.cutrank.support.document.Table;
import org.jspecify.annotations.Nullable;

/** A comparison's tables, its figures, numbered by side, and one page that holds everything. */
record ComparisonPage(
    Comparison comparison, List<Pairing> pairings, @Nullable ComparedWinners winners) {
  private static final int MAX_OPEN_WARNINGS = 3;
  private static final Pattern OPTIONAL_FILE =
      Pattern.compile(
          "((ratios|machine|changes-(seconds|runs|cycles))-\\d+|changes)\\.(svg|png|pdf|csv)");

  Path write(Path folder, List<String> failures) throws IOException {
    Document page =
        new Document()
            .store("ratios", RatioFiles.cells(pairings))
            .store("heuristics", RatioFiles.heuristics(pairings))
            .store("summary", RatioFiles.summary(pairings))
            .store("metrics", MetricTables.stored(pairings));
    // A comparison of more sides may have left some.
    try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
      var names = files.map(file -> OPTIONAL_FILE.matcher(String.valueOf(file.getFileName())));
      names.filter(Matcher::matches).forEach(name -> page.omit(name.group(1)));
    }
    comparison.verdicts(failures).forEach(page::lead);
    for (int i = 0; i < pairings.size(); i++) {
      Pairing pairing = pairings.get(i);
      if (!pairing.shared.isEmpty()) {
        String caption =
            "Above 1, %s is slower than %s. The bars are 95%% intervals that hold together."
                .formatted(pairing.other.name(), pairing.base.name());
        page.figure("ratios-" + (i + 2), () -> RatioChart.of(pairing), caption);
      }
    }
    comparison.machines().forEach(page::paragraph);
    List<String> warnings = comparison.warnings();
    if (warnings.size() > MAX_OPEN_WARNINGS) {
      page.folded(warnings.size() + " warnings", () -> page.warnings(warnings));
    } else {
      page.warnings(warnings);
    }
    for (int i = 0; i < pairings.size(); i++) {
      addPairing(page, pairings.get(i), i);
    }
    if (winners != null) {
      addWinners(page, winners);
    }
    return page.writeFiles(folder)
        .writePage(folder.resolve("compare.html"), "Timings side by side");
  }

  private void addWinners(Document page, ComparedWinners compared) {
    List<Change> changes = new ArrayList<>();
    for (ComparedWinners.View view : compared.views) {
      for (int i = 0; i < view.changes().size(); i++) {
        view.changes().get(i).changes(pairings.get(i).other.name()).forEach(changes::add);
      }
    }
    page.store("changes", Table.of(changes).storedComponents(Change.class));
    page.heading("The winner on each side");
    for (int i = 0; i < compared.sides.size(); i++) {
      Dataset side = compared.sides.get(i);
      WinnerDiagram diagram =
          new WinnerDiagram(compared.views.get(0).maps().get(i), side.caption());
      page.figure("machine-" + (i + 1), diagram::drawing, side.timings().name());
    }
  }

  private void addPairing(Document page, Pairing pairing, int index) {
    page.heading(pairing.title);
    var findings = comparison.findings(pairing);
    findings.forEach((title, lines) -> lines.forEach(page.subheading(title)::paragraph));
    RatioTables ratios = new RatioTables(pairing);
    if (!pairing.listed.isEmpty()) {
      page.subheading("Every cell").table(ratios.table(pairing.listed));
    }
    if (!pairing.unlisted.isEmpty()) {
      String title = Words.count(pairing.unlisted.size(), "cell") + " that only one side has";
      page.folded(title, () -> page.table(ratios.table(pairing.unlisted)));
    }
    if (winners != null && !pairing.shared.isEmpty()) {
      for (ComparedWinners.View view : winners.views) {
        WinnerChanges changes = view.changes().get(index);
        String name = "changes-" + view.id() + "-" + (index + 2);
        String caption =
            "Where the winner changes, with τ in "
                + changes.base().scale().unit()
                + " on each side.";
        page.figure(name, () -> ChangeMap.of(changes, pairing.title), caption);
      }
    }
    if (!pairing.metrics.isEmpty()) {
      Table<?> metrics = new MetricTables(pairing).table(pairing.metrics);
      page.folded(MetricTables.TITLE, () -> page.table(metrics));
    }
  }
}
