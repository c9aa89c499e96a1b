package org.cutrank.contestant;

import static java.util.stream.Collectors.joining;
import static org.cutrank.support.InputException.refuseIf;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.cutrank.contestant.outside.Program;
import org.cutrank.contestant.outside.Solver;
import org.cutrank.contestant.outside.Solvers;
import org.cutrank.heuristic.Heuristic;
import org.cutrank.heuristic.Parameter;
import org.cutrank.kernel.metis.Metis;
import org.cutrank.support.ContestantName;
import org.cutrank.support.InputException;
import org.cutrank.support.Numbers;

/**
 * Turns names such as {@code kl}, {@code fsa:hot=3:cold=0.2} or {@code bp:ladder} into contestants.
 */
public final class Catalog {
  /** The contestants of the paper's diagram. */
  public static final List<String> PAPER_DIAGRAM = List.of("kl", "multilevel", "clo", "jsa");

  /** The heuristics of the paper's Table 1. */
  public static final List<String> PAPER_TABLE =
      List.of("ksa", "fsa", "asa", "jsa", "clo", "multilevel", "kl", "quench");

  private Catalog() {}

  /** Returns the built-in heuristics, then those on the class path. */
  public static List<Heuristic> heuristics() {
    Map<String, Heuristic> byName = new LinkedHashMap<>();
    BuiltIns.all().forEach(heuristic -> byName.put(heuristic.name(), heuristic));
    try {
      for (Heuristic plugIn : ServiceLoader.load(Heuristic.class)) {
        String source = plugIn.getClass().getName() + " is named '" + plugIn.name() + "', ";
        refuseIf(
            !plugIn.name().matches("[\\p{L}\\p{N}_.-]+"),
            source + "but a name holds only letters, digits, '.', - and _");
        if (byName.putIfAbsent(key(plugIn.name()), plugIn) != null) {
          throw new InputException(source + "which is taken; rename it");
        }
      }
    } catch (ServiceConfigurationError broken) {
      throw new InputException(
          "cannot load a heuristic from the class path: " + broken.getMessage());
    }
    return List.copyOf(byName.values());
  }

  /** Returns the outside programs: those of {@code --solvers}, then the ready-made ones. */
  public static List<Solver> solvers() {
    return SolverCatalog.all(heuristics());
  }

  /** Returns a command's default contestants, after the solvers of {@code --solvers}. */
  public static List<String> withDeclared(List<String> defaults) {
    return Stream.concat(Solvers.declared().stream().map(Solver::name), defaults.stream()).toList();
  }

  /** Returns whether the name, without its parameters, is that of a heuristic in this process. */
  public static boolean knows(String spec) {
    String name = key(spec);
    return heuristics().stream().anyMatch(heuristic -> key(heuristic.name()).equals(name));
  }

  /** Returns whether a heuristic or solver is known, and has the library or program it needs. */
  public static boolean isAvailable(String spec) {
    return solver(spec)
        .map(solver -> solver.executable() != null)
        .orElseGet(() -> knows(spec) && !lacksLibrary(find(spec)));
  }

  private static Optional<Solver> solver(String spec) {
    if (Solvers.declared().isEmpty() && knows(spec)) {
      return Optional.empty();
    }
    return solvers().stream().filter(solver -> key(solver.name()).equals(key(spec))).findFirst();
  }

  private static boolean lacksLibrary(Heuristic heuristic) {
    return heuristic instanceof Metis && !Metis.isInstalled();
  }

  /** Reads comma-separated names, expands ladders and drops repeats. */
  public static List<Contestant> parseAll(List<String> specs) {
    List<String> separate = ContestantName.split(specs);
    if (separate.isEmpty()) {
      throw new InputException("no heuristic named; choose from " + names());
    }
    return separate.stream().flatMap(spec -> expand(spec).stream()).distinct().toList();
  }

  public static Contestant parse(String spec) {
    ContestantName name = ContestantName.parse(spec);
    refuseIf(name.ladder(), "'" + spec + "' names several heuristics; name one here");
    return expand(spec).get(0);
  }

  private static Contestant resolve(ContestantName name) {
    Heuristic heuristic = find(name.heuristic());
    if (lacksLibrary(heuristic)) {
      throw Metis.notInstalled();
    }
    Map<String, Double> given = new HashMap<>();
    for (Map.Entry<String, String> setting : name.settings()) {
      Parameter parameter = parameter(heuristic, setting.getKey());
      if (given.put(parameter.name(), value(heuristic, parameter, setting.getValue())) != null) {
        throw new InputException("'" + name + "' sets " + parameter.name() + " twice; keep one");
      }
    }
    return new Contestant(heuristic, given);
  }

  private static List<Contestant> expand(String spec) {
    ContestantName name = ContestantName.parse(spec);
    Optional<Solver> solver = solver(spec);
    if (solver.isPresent()) {
      return SolverCatalog.resolve(
          name, solver.get().choices(), chosen -> new Program(solver.get(), chosen));
    } else if (name.heuristic().equals("metis") && Metis.isInstalled()) {
      return SolverCatalog.resolve(name, Metis.CHOICES, Metis::new);
    }
    Contestant base = resolve(name);
    if (!name.ladder()) {
      return List.of(base);
    }
    for (Parameter effort : base.heuristic().parameters()) {
      if (!effort.ladder().isEmpty()) {
        return effort.ladder().stream()
            .map(value -> parse(base + ":" + effort.name() + "=" + value))
            .toList();
      }
    }
    throw noLadder(base.id());
  }

  static InputException noLadder(String name) {
    return new InputException(name + " has no ladder of efforts; leave out ':ladder'");
  }

  private static Heuristic find(String name) {
    for (Heuristic heuristic : heuristics()) {
      if (key(heuristic.name()).equals(key(name))) {
        return heuristic;
      }
    }
    throw new InputException("unknown heuristic '" + name + "'; choose from " + names());
  }

  private static Parameter parameter(Heuristic heuristic, String name) {
    for (Parameter parameter : heuristic.parameters()) {
      if (parameter.name().equalsIgnoreCase(name)) {
        return parameter;
      }
    }
    String known = heuristic.parameters().stream().map(Parameter::name).collect(joining(", "));
    throw new InputException(
        "%s has no parameter '%s'; it takes %s",
        heuristic.name(), name, known.isEmpty() ? "none" : known);
  }

  private static double value(Heuristic heuristic, Parameter parameter, String text) {
    double value = ContestantName.number(text);
    boolean inRange = value >= parameter.min() && value <= parameter.max();
    if (inRange && (!parameter.isWhole() || value == Math.rint(value))) {
      return value;
    }
    throw new InputException(
        "%s:%s is '%s'; give a %s from %s to %s",
        heuristic.name(),
        parameter.name(),
        text,
        parameter.isWhole() ? "whole number" : "number",
        Numbers.plain(parameter.min()),
        Numbers.plain(parameter.max()));
  }

  static String key(String name) {
    return ContestantName.parse(name).heuristic();
  }

  private static String names() {
    return Stream.concat(
            heuristics().stream().map(Heuristic::name), solvers().stream().map(Solver::name))
        .collect(joining(", "));
  }
}
