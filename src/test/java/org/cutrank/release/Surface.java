package org.cutrank.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutrank.cli.Cli;
import org.cutrank.study.Folders;

/**
 * Lists what outside programs can rely on, one fact a line. It uses nothing internal, so it runs
 * against any release's jar: that is how {@link #main} wrote each release's lists. Types and
 * commands are only ever added, so today's facts must hold those of every release.
 */
final class Surface {
  private static final List<String> TYPES =
      List.of(
          ("Bisection Instance Rankings ReadOption Standing graph.Graph graph.GraphBuilder"
                  + " heuristic.Bisector heuristic.Heuristic heuristic.Parameter heuristic.Settings"
                  + " Decision heuristic.Balance")
              .split(" "));
  private static final List<String> COMMANDS =
      List.of(
          "study sample bench rank validate report compare merge generate info bisect heuristics"
              .split(" "));

  /** Only {@code auto} may change its cuts, and {@code metis} is not ours. */
  private static final List<String> HEURISTICS =
      List.of("random quench kl fm multilevel fsa ksa jsa asa clo bp anneal vcycle".split(" "));

  private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--?[a-zA-Z][a-z-]*=?");

  private final Set<String> facts = new TreeSet<>();
  private final Path scratch;

  private Surface(Path scratch) {
    this.scratch = scratch;
  }

  /** Writes the lists of the release on the class path into a folder. */
  public static void main(String[] args) throws Exception {
    Path folder = Path.of(args[0]);
    Files.write(folder.resolve("members.txt"), members());
    Files.write(folder.resolve("flags.txt"), flags());
    Files.write(folder.resolve("outputs.txt"), outputs(Files.createTempDirectory("outputs")));
    Files.write(folder.resolve("values.txt"), values(Files.createTempDirectory("values")));
  }

  static Set<String> members() throws ClassNotFoundException {
    Set<String> members = new TreeSet<>();
    for (String name : TYPES) {
      Class<?> type = Class.forName("org.cutrank." + name);
      members.add(type.toGenericString());
      Stream.concat(Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()))
          .filter(member -> Modifier.isPublic(member.getModifiers()))
          .map(Executable::toGenericString)
          .forEach(members::add);
      Stream.of(type.getFields()).map(Field::toGenericString).forEach(members::add);
    }
    return members;
  }

  /** A flag that takes a value ends in "=". */
  static Set<String> flags() {
    Set<String> flags = new TreeSet<>();
    for (String command : COMMANDS) {
      Cli.succeed(command, "--help")
          .out()
          .lines()
          .filter(line -> line.matches(" {2,6}-.*"))
          .flatMap(line -> FLAG.matcher(line.strip().split(" {2,}", -1)[0]).results())
          .map(MatchResult::group)
          .forEach(flag -> flags.add(command + " " + flag));
    }
    return flags;
  }

  /** The JSON fields with their types, the files written, and the columns of each table. */
  static Set<String> outputs(Path scratch) throws IOException {
    Surface surface = new Surface(scratch);
    Folders.copy(Pins.STUDY, scratch.resolve("study"));
    Files.writeString(
        scratch.resolve("runs.csv"),
        "algorithm,instance,size,cost,seconds\na,x,9,5,1\na,x,9,7,1\nb,x,9,3,9\nb,x,9,4,9\n");
    surface.run("generate --n 60 --output @graph");
    surface.run("info @graph --json");
    surface.run("bisect @graph --algorithm kl --runs 3 --json");
    surface.run("rank --cuts @study --at 100,1ms --json");
    surface.run("rank --cuts @study --target 100,55 --json");
    surface.run("rank --cuts @study --curves 100 --team kl --json --out @ranked");
    surface.run("rank --results @runs.csv --json --out @results");
    surface.run("sample --algorithms kl --sizes 20 --graphs 2 --runs 2 --out @sampled");
    surface.run("merge @sampled --out @merged");
    surface.run("compare @study/jmh-results/fixture @study --algorithms kl,quench --out @compared");
    surface.run("study --redraw --machine fixture --out @study");
    surface.runTheSecondRelease();
    try (Stream<Path> files = Files.walk(scratch).filter(Files::isRegularFile)) {
      for (Path file : files.toList()) {
        surface.describe(file);
      }
    }
    return surface.facts;
  }

  /** Ranks stored runs on given graphs, since the fields of an answer depend on the times. */
  private void runTheSecondRelease() throws IOException {
    Folders.copy(Pins.GRAPHS, scratch.resolve("graphs"));
    Pins.copyAsIfMeasuredHere(Pins.GIVEN, scratch.resolve("given"));
    Pins.copyAsIfMeasuredHere(Pins.GIVEN, scratch.resolve("set"));
    // Java is a program that every machine has, and it fails on these arguments.
    List<String> fails =
        List.of(System.getProperty("java.home") + "/bin/java", "{graph}", "{partition}");
    new ObjectMapper()
        .writeValue(scratch.resolve("solvers").toFile(), Map.of("fails", Map.of("command", fails)));
    run("bench --algorithms quench --sizes 20 --preset quick --forks 1 --out @timings");
    String given = "rank --graph @graphs/sparse.graph @graphs/cubic.graph " + Pins.GIVEN_REQUEST;
    run(given + " --at 1ms --json --out @given");
    run(given + " --relative --at 1ms --json --out @set");
    run("rank --results @given/runs.csv --relative --baseline kl --json");
    run("bisect @graph --algorithm fm --imbalance 3% --runs 3 --json");
    run(
        "sample --algorithms kl,fails --solvers @solvers --sizes 20 --graphs 1 --runs 1 --out @outside");
  }

  /** Numbers that no later release may change: cuts, and the paper's two models. */
  static Set<String> values(Path scratch) throws IOException {
    Surface surface = new Surface(scratch);
    Folders.copy(Pins.STUDY, scratch.resolve("study"));
    for (String ensemble : List.of("gnp", "regular", "geometric")) {
      surface.run("generate --n 300 --ensemble " + ensemble + " --output @" + ensemble);
      for (String heuristic : HEURISTICS) {
        String command = "bisect @" + ensemble + " --algorithm " + heuristic + " --runs 1";
        surface.run(command + " --output @" + ensemble + heuristic);
        byte[] partition = Files.readAllBytes(scratch.resolve(ensemble + heuristic));
        surface.facts.add(command + ": partition " + Arrays.hashCode(partition));
      }
    }
    for (String model : List.of("gaussian", "empirical")) {
      for (String point : List.of("50,50us", "70,1ms", "100,300us", "100,1s", "400,10ms")) {
        String command = "rank --cuts @study --model " + model + " --at " + point;
        for (JsonNode entry : json(surface.execute(command + " --json")).path("ranking")) {
          surface.facts.add(
              "%s: %s k %s C* %s"
                  .formatted(
                      command,
                      entry.path("algorithm").asText(),
                      entry.path("k").asLong(),
                      (float) entry.path("expectedCut").asDouble()));
        }
      }
    }
    return surface.facts;
  }

  private void run(String command) throws IOException {
    String out = execute(command);
    if (command.contains("--json")) {
      describe(command + ": ", json(out));
    }
  }

  /** A word that starts with "@" is a path in the scratch folder. */
  private String execute(String command) {
    return Cli.succeed(
            Stream.of(command.split(" "))
                .map(word -> word.startsWith("@") ? scratch.resolve(word.substring(1)) : word)
                .toArray())
        .out();
  }

  private void describe(Path file) throws IOException {
    String name = scratch.relativize(file).toString().replace('\\', '/');
    if (name.endsWith(".lock") || Files.exists(Pins.FIRST.resolve(name))) {
      return;
    }
    facts.add(name);
    if (name.endsWith(".json")) {
      describe(name + ": ", json(Files.readString(file)));
    } else if (name.endsWith(".csv")) {
      for (String column : Files.readAllLines(file).get(0).split(",", -1)) {
        facts.add(name + ": " + column);
      }
    }
  }

  private void describe(String path, JsonNode node) {
    if (node.isObject()) {
      node.properties().forEach(field -> describe(path + "." + field.getKey(), field.getValue()));
    } else if (node.isArray()) {
      node.forEach(element -> describe(path + "[]", element));
    } else if (!node.isNull()) {
      facts.add(path + " " + node.getNodeType());
    }
  }

  static JsonNode json(String text) throws IOException {
    return new ObjectMapper().readTree(text);
  }
}
