package org.cutrank.paper.claims;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.cutrank.support.document.Table;
import org.cutrank.support.io.AtomicFiles;

/** The claims with their verdicts, for reading and for scripts. */
public record ClaimsTable(List<Claim> claims) {
  /** How the verdicts come about, for whoever reads the table alone. */
  public static final String METHOD =
      "Each rule gives a range for one or more measured values, shown ± one standard error. A value"
          + " holds if it lies two errors inside its range, and fails if it lies three outside."
          + " A claim is reproduced if all its values hold, and not reproduced if any fails. It"
          + " depends on the implementation if the only values that miss rest on the speed of the code"
          + " or on a choice that the paper leaves open. Otherwise there is too little data. A claim"
          + " is judged on the paper's sizes, N = 50 to 200, unless its rule names others.";

  /** Returns a line such as "not reproduced: 3, reproduced: 20". */
  public String tally() {
    StringJoiner line = new StringJoiner(", ");
    byVerdict().forEach((verdict, own) -> line.add(verdict + ": " + own.size()));
    return line.toString();
  }

  public Table<Claim> table() {
    Table<Claim> table = Table.of(claims).column("section", "§", claim -> claim.section);
    table.column("claim", "Claim", claim -> claim.statement);
    table.column("verdict", "Verdict", Claim::verdict).column("rule", "Rule", claim -> claim.rule);
    return table.column("measured", "Measured", Claim::evidence);
  }

  /** Writes {@code claims.csv}, {@code claims.md}, and every value in {@code checks.csv}. */
  public void write(Path folder) throws IOException {
    record Value(Claim claim, Check check, boolean judged) {}
    List<Value> values = new ArrayList<>();
    for (Claim claim : claims) {
      claim.checks.forEach(check -> values.add(new Value(claim, check, true)));
      claim.besides.forEach(check -> values.add(new Value(claim, check, false)));
    }
    table().write(folder.resolve("claims.csv"));
    Table<Value> checks = Table.of(values).stored("section", row -> row.claim.section);
    checks.stored("claim", row -> row.claim.statement).storedOf(Value::check, "subject");
    checks.storedOf(row -> row.check.measured(), "value", "error");
    checks.storedOf(Value::check, "low", "high", "verdict").stored("judged", Value::judged);
    checks.write(folder.resolve("checks.csv"));
    AtomicFiles.writeString(folder.resolve("claims.md"), markdown());
  }

  /** One table a verdict, with the disagreements first. */
  private String markdown() {
    StringBuilder text = new StringBuilder("# The paper's claims against this study\n\n");
    text.append("Of ").append(claims.size()).append(" claims, ").append(tally()).append(".\n\n");
    text.append(METHOD).append('\n');
    for (var verdict : byVerdict().entrySet()) {
      Table<Claim> table = Table.of(verdict.getValue()).shown("§", claim -> claim.section);
      table.shown("Claim", claim -> claim.statement).shown("Rule", claim -> claim.rule);
      text.append("\n## Verdict: ").append(verdict.getKey()).append("\n\n");
      text.append(table.shown("Measured", Claim::evidence).markdown());
    }
    return text.toString();
  }

  private Map<Verdict, List<Claim>> byVerdict() {
    return new TreeMap<>(claims.stream().collect(groupingBy(Claim::verdict)));
  }
}
