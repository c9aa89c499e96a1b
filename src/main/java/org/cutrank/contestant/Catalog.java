package org.cutrank.contestant;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.cutrank.support.InputException.refuseIf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutrank.contestant.outside.Program;
import org.cutrank.contestant.outside.ReadyMade;
import org.cutrank.contestant.outside.Solver;
import org.cutrank.contestant.outside.Solvers;
import org.cutrank.heuristic.Heuristic;
import org.cutrank.heuristic.Parameter;
import org.cutrank.kernel.annealing.Annealer;
import org.cutrank.kernel.auto.Auto;
import org.cutrank.kernel.local.ChainedLocalOptimization;
import org.cutrank.kernel.local.FiducciaMattheyses;
import org.cutrank.kernel.local.RandomStarts;
import org.cutrank.kernel.metis.Metis;
import org.cutrank.kernel.metis.MetisLibrary;
import org.cutrank.kernel.multilevel.Chaco;
import org.cutrank.kernel.multilevel.CycleHeuristic;
import org.cutrank.kernel.sweep.SweepHeuristic;
import org.cutrank.support.ContestantName;
import org.cutrank.support.InputException;
import org.cutrank.support.Numbers;

/** Turns names such as {@code fsa:hot=3:cold=0.2} or {@code bp:ladder} into contestants. */
public final class Catalog {
  /** The contestants of the paper's diagram. */
  public static final List<String> PAPER_DIAGRAM = List.of("kl", "multilevel", "clo", "jsa");

  /** The heuristics of the paper's Table 1. */
  public static final List<String> PAPER_TABLE =
      List.of("ksa", "fsa", "asa", "jsa", "clo", "multilevel", "kl", "quench");

  private static final String NO_LADDER = "%s has no ladder of efforts; leave out ':ladder'";

  private Catalog() {}

  private static List<Heuristic> builtIns() {
    List<Heuristic> all = new ArrayList<>(List.of(RandomStarts.RANDOM, Annealer.QUENCH));
    Collections.addAll(all, RandomStarts.KL, FiducciaMattheyses.FM, Chaco.MULTILEVEL);
    all.addAll(Annealer.COOLED);
    Collections.addAll(all, ChainedLocalOptimization.CLO, SweepHeuristic.BP, SweepHeuristic.ANNEAL);
    Collections.addAll(all, CycleHeuristic.QUICKCYCLE, CycleHeuristic.VCYCLE);
    Collections.addAll(all, CycleHeuristic.FLOWCYCLE, Auto.AUTO, new Metis(Map.of()));
    return all;
  }

  static boolean isBuiltIn(Heuristic heuristic) {
    return builtIns().stream().anyMatch(builtIn -> builtIn.getClass() == heuristic.getClass());
  }

  /** Returns the built-in heuristics, then those on the class path. */
  public static List<Heuristic> heuristics() {
    Map<String, Heuristic> byName = new LinkedHashMap<>();
    builtIns().forEach(heuristic -> byName.put(heuristic.name(), heuristic));
    try {
      for (Heuristic plugIn : ServiceLoader.load(Heuristic.class)) {
        String source = plugIn.getClass().getName() + " is named '" + plugIn.name() + "', ";
        boolean isPlain = plugIn.name().matches("[\\p{L}\\p{N}_.-]+");
        refuseIf(!isPlain, source + "but a name holds only letters, digits, '.', - and _");
        Heuristic namesake = byName.putIfAbsent(key(plugIn.name()), plugIn);
        refuseIf(namesake != null, source + "which is taken; rename it");
      }
    } catch (ServiceConfigurationError bad) {
      throw new InputException("cannot load a heuristic from the class path: " + bad.getMessage());
    }
    return List.copyOf(byName.values());
  }

  /** Returns the outside programs: those of {@code --solvers}, then the ready-made ones. */
  public static List<Solver> solvers() {
    Set<String> taken = heuristics().stream().map(each -> key(each.name())).collect(toSet());
    List<Solver> solvers = new ArrayList<>(Solvers.declared());
    for (Solver solver : solvers) {
      boolean isNew = taken.add(key(solver.name()));
      refuseIf(!isNew, "--solvers: the name '%s' is taken; give the solver another", solver.name());
    }
    // A plug-in or a declared solver takes the place of a ready-made one of its name.
    ReadyMade.ALL.stream().filter(solver -> taken.add(solver.name())).forEach(solvers::add);
    return solvers;
  }

  /** Returns a command's default contestants, after the solvers of {@code --solvers}. */
  public static List<String> withDeclared(List<String> defaults) {
    return Stream.concat(Solvers.declared().stream().map(Solver::name), defaults.stream()).toList();
  }

  /** Returns whether the name, without its parameters, is that of a heuristic in this process. */
  public static boolean knows(String spec) {
    return heuristic(spec).isPresent();
  }

  /** Returns whether a heuristic or solver is known, and has the library or program it needs. */
  public static boolean isAvailable(String spec) {
    return solver(spec)
        .map(solver -> solver.executable() != null)
        .orElseGet(() -> key(spec).equals("metis") ? MetisLibrary.isInstalled() : knows(spec));
  }

  private static Optional<Solver> solver(String spec) {
    if (Solvers.declared().isEmpty() && knows(spec)) {
      return Optional.empty();
    }
    return solvers().stream().filter(solver -> key(solver.name()).equals(key(spec))).findFirst();
  }

  private static Optional<Heuristic> heuristic(String spec) {
    return heuristics().stream().filter(each -> key(each.name()).equals(key(spec))).findFirst();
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

  private static List<Contestant> expand(String spec) {
    ContestantName name = ContestantName.parse(spec);
    Solver solver = solver(spec).orElse(null);
    if (solver != null) {
      return withWords(name, solver.choices(), chosen -> new Program(solver, chosen));
    }
    Heuristic heuristic = heuristic(spec).orElse(null);
    if (heuristic == null) {
      throw new InputException("unknown heuristic '%s'; choose from %s", name.heuristic(), names());
    } else if (heuristic instanceof Metis) {
      MetisLibrary.require();
      return withWords(name, Metis.CHOICES, Metis::new);
    }
    return withNumbers(name, heuristic);
  }

  private static List<Contestant> withNumbers(ContestantName name, Heuristic heuristic) {
    List<Parameter> parameters = heuristic.parameters();
    List<String> keys = parameters.stream().map(Parameter::name).toList();
    BiFunction<String, String, Double> number =
        (key, typed) -> number(heuristic, parameters.get(keys.indexOf(key)), typed);
    Contestant base = new Contestant(heuristic, settings(name, heuristic.name(), keys, number));
    if (!name.ladder()) {
      return List.of(base);
    }
    for (Parameter effort : parameters) {
      if (!effort.ladder().isEmpty()) {
        String start = base + ":" + effort.name() + "=";
        return effort.ladder().stream().map(value -> parse(start + value)).toList();
      }
    }
    throw new InputException(NO_LADDER, base);
  }

  /** For outside programs and METIS. A ladder stands for every value of the first parameter. */
  private static List<Contestant> withWords(
      ContestantName name,
      Map<String, List<String>> choices,
      Function<Map<String, String>, Heuristic> choosing) {
    String owner = name.heuristic();
    BiFunction<String, String, String> word =
        (key, typed) ->
            choose(choices.getOrDefault(key, List.of()), typed, owner + " has no " + key);
    Map<String, String> chosen = settings(name, owner, List.copyOf(choices.keySet()), word);
    if (!name.ladder()) {
      return List.of(new Contestant(choosing.apply(chosen), Map.of()));
    }
    for (Map.Entry<String, List<String>> effort : choices.entrySet()) {
      if (!chosen.containsKey(effort.getKey())) {
        List<Contestant> ladder = new ArrayList<>();
        for (String value : effort.getValue()) {
          chosen.put(effort.getKey(), value);
          ladder.add(new Contestant(choosing.apply(chosen), Map.of()));
        }
        return ladder;
      }
    }
    throw new InputException(NO_LADDER, owner);
  }

  /** Returns the values that a name sets, under the keys as their owner spells them. */
  private static <V> Map<String, V> settings(
      ContestantName name, String owner, List<String> keys, BiFunction<String, String, V> read) {
    Map<String, V> given = new HashMap<>();
    for (Map.Entry<String, String> setting : name.settings()) {
      String key = choose(keys, setting.getKey(), owner + " has no parameter");
      V earlier = given.put(key, read.apply(key, setting.getValue()));
      refuseIf(earlier != null, "'%s' sets %s twice; keep one", name, key);
    }
    return given;
  }

  private static String choose(Collection<String> words, String typed, String problem) {
    for (String word : words) {
      if (word.equalsIgnoreCase(typed)
          || ContestantName.spell(word.toLowerCase(Locale.ROOT)).equals(typed)) {
        return word;
      }
    }
    String known = words.isEmpty() ? "none" : String.join(", ", words);
    throw new InputException("%s '%s'; it takes %s", problem, typed, known);
  }

  private static double number(Heuristic heuristic, Parameter parameter, String text) {
    double value = ContestantName.number(text);
    boolean inRange = value >= parameter.min() && value <= parameter.max();
    if (inRange && (!parameter.isWhole() || value == Math.rint(value))) {
      return value;
    }
    String kind = parameter.isWhole() ? "whole number" : "number";
    String range = Numbers.plain(parameter.min()) + " to " + Numbers.plain(parameter.max());
    throw new InputException(
        "%s:%s is '%s'; give a %s from %s", heuristic.name(), parameter.name(), text, kind, range);
  }

  private static String key(String name) {
    return ContestantName.parse(name).heuristic();
  }

  private static String names() {
    var inProcess = heuristics().stream().map(Heuristic::name);
    return Stream.concat(inProcess, solvers().stream().map(Solver::name)).collect(joining(", "));
  }
}
