package org.cutrank.contestant.outside;

import static java.util.regex.Matcher.quoteReplacement;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.cutrank.heuristic.Heuristic;
import org.cutrank.heuristic.Settings;
import org.cutrank.kernel.metis.WeightRange;
import org.cutrank.support.InputException;

/** A solver with its parameters chosen, as a heuristic. */
public final class Program implements Heuristic {
  private static final Pattern SCRIPT =
      Pattern.compile("(?i).*\\.(py|sh|bash|pl|rb|js|mjs|jl|r|lua|awk|jar|java|ps1|bat|cmd|dll)");

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

  public final Solver solver;

  /** Names the executable, with a fingerprint of it, its scripts and how it is called. */
  public final String build;

  private final Path executable;
  private final Map<String, String> chosen;
  private final Map<String, String> values = new TreeMap<>();

  /** The parameters that are not chosen take their defaults. */
  public Program(Solver solver, Map<String, String> chosen) {
    if (solver.executable() == null) {
      throw new InputException(
          "%s needs %s, which is not on the PATH", solver.name(), solver.description());
    }
    this.solver = solver;
    this.executable = solver.executable();
    this.chosen = new TreeMap<>(chosen);
    solver.choices().forEach((key, all) -> values.put(key, chosen.getOrDefault(key, all.get(0))));
    if (solver.origin() == Solver.Origin.SCOTCH) {
      values.put("presetInitial", values.getOrDefault("preset", "q").substring(0, 1));
    }
    this.build = fingerprint();
  }

  @Override
  public String name() {
    return solver.name() + chosen.entrySet().stream().map(pair -> ":" + pair).collect(joining());
  }

  /** Code counts by its content, wherever it is. Other files, such as logs, count by name. */
  private String fingerprint() {
    List<Path> code = new ArrayList<>(List.of(executable));
    List<String> words = new ArrayList<>();
    for (String argument : solver.arguments()) {
      Executables.fileNamed(argument, solver.folder())
          .filter(file -> SCRIPT.matcher(argument).matches() || Files.isExecutable(file))
          .ifPresentOrElse(code::add, () -> words.add(fill(argument, values)));
    }
    String call = words + " " + solver.environment() + " " + solver.printedSeconds();
    // Defaults are left out, so that builds which were stored without these fields still match.
    call +=
        solver.weightRange().equals(WeightRange.INT) ? "" : " " + solver.weightRange().maxTotal();
    code.addAll(solver.files());
    String label = solver.version().isEmpty() ? "" : " " + solver.version();
    return executable.getFileName() + label + " " + Executables.fingerprint(code, call + label);
  }

  /** Fills in one pass, so that braces within a value stay text. Unknown names stay too. */
  static String fill(String argument, Map<String, String> values) {
    Matcher names = PLACEHOLDER.matcher(argument);
    return names.replaceAll(at -> quoteReplacement(values.getOrDefault(at.group(1), at.group())));
  }

  /** The guess covers the start of a process, since it is used to plan wall time. */
  @Override
  public double roughSeconds(int vertices, double edges, Settings settings) {
    return 0.02 + 2e-6 * (vertices + edges);
  }

  @Override
  public ProgramBisector bind(Graph graph, Settings settings) {
    return bind(graph, settings, Balance.halves(graph.vertices()));
  }

  @Override
  public boolean usesBalance() {
    return true;
  }

  @Override
  public ProgramBisector bind(Graph graph, Settings settings, Balance balance) {
    return new ProgramBisector(solver, executable, values, graph, balance);
  }
}
