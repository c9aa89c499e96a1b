package org.cutrank.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutrank.support.Release;
import org.cutrank.support.jobs.Terminal;
import org.cutrank.support.jobs.TerminalWriter;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code cutrank.jar}. */
@Command(
    name = "cutrank",
    description = "For a graph of N vertices and τ seconds of CPU, which bisection heuristic wins?",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    sortOptions = false,
    usageHelpWidth = 100,
    versionProvider = Main.Version.class)
public final class Main {
  /** By name, in the order of the help. */
  private static final Map<String, Class<?>> COMMANDS = new LinkedHashMap<>();

  static {
    COMMANDS.put("study", StudyCommand.class);
    COMMANDS.put("sample", SampleCommand.class);
    COMMANDS.put("bench", BenchCommand.class);
    COMMANDS.put("rank", RankCommand.class);
    COMMANDS.put("validate", ValidateCommand.class);
    COMMANDS.put("report", ReportCommand.class);
    COMMANDS.put("compare", CompareCommand.class);
    COMMANDS.put("merge", MergeCommand.class);
    COMMANDS.put("generate", GenerateCommand.class);
    COMMANDS.put("info", InfoCommand.class);
    COMMANDS.put("bisect", BisectCommand.class);
    COMMANDS.put("heuristics", HeuristicsCommand.class);
  }

  /** The commands that open no stored result. */
  private static final List<String> ON_ONE_GRAPH =
      List.of("generate", "info", "bisect", "heuristics");

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // Otherwise picocli loads JDBC and java.time for converters that no flag uses.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    boolean json = List.of(args).contains("--json");
    Class<?> named = args.length == 0 ? null : COMMANDS.get(args[0]);
    if (!asksForVersion(args)) {
      boolean readsJson = named != null && !ON_ONE_GRAPH.contains(args[0]);
      new Preloader(named == null ? COMMANDS.values() : List.of(named), json || readsJson).start();
    }
    PrintWriter out = TerminalWriter.open(Terminal.STDOUT, !json);
    System.exit(run(out, TerminalWriter.open(Terminal.STDERR, true), args));
  }

  /** Runs one command and returns its exit code: 0, 2 for bad usage or input, otherwise 1. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      if (asksForVersion(args)) {
        out.println(new Version().getVersion()[0]);
        return 0;
      }
      return parser(args.length == 0 ? "" : args[0])
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler((problem, unused) -> Failures.usage(problem, err))
          .setExecutionExceptionHandler((problem, command, parsed) -> Failures.report(problem, err))
          .execute(args);
    } catch (OutOfMemoryError problem) {
      return Failures.report(problem, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static boolean asksForVersion(String[] args) {
    return args.length == 1 && (args[0].equals("--version") || args[0].equals("-V"));
  }

  /** Adds only the named command, since reading all annotations takes longer than most commands. */
  private static CommandLine parser(String firstWord) {
    CommandLine parser = new CommandLine(new Main());
    Class<?> named = COMMANDS.get(firstWord);
    if (named != null) {
      return parser.addSubcommand(named);
    }
    // Help, completion and suggestions for a mistyped name get them all.
    COMMANDS.values().forEach(parser::addSubcommand);
    parser.addSubcommand(AutoComplete.GenerateCompletion.class);
    return parser.addSubcommand(CommandLine.HelpCommand.class);
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"cutrank " + Release.version()};
    }
  }
}
