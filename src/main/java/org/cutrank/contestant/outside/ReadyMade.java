package org.cutrank.contestant.outside;

import static org.cutrank.contestant.outside.Executables.onPath;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.cutrank.contestant.outside.Solver.Origin;
import org.cutrank.kernel.metis.WeightRange;

/** Well-known partitioners, asked for two parts on one thread in flags that old releases know. */
public final class ReadyMade {
  /** Installed or not. */
  public static final List<Solver> ALL =
      List.of(
          solver(
              "scotch",
              "Scotch (Pellegrini and Roman, 1996), as scotch_gpart",
              scotch(),
              "2 {graph} {partition} -b{imbalance} -c{presetInitial} -vt",
              "quality speed balance",
              "(?m)^T\\s+Mapping\\s+(\\S+)"),
          // KaHIP enforces an imbalance of 0 by itself; asked to enforce another, it can crash.
          solver(
              "kaffpa",
              "KaHIP (Sanders and Schulz, 2011), as kaffpa",
              onPath("kaffpa"),
              "{graph} --k=2 --imbalance={imbalancePercent}"
                  + " --preconfiguration={preset} --seed={seed} --output_filename={partition}",
              "strong eco fast ssocial esocial fsocial",
              "time spent for partitioning\\s+(\\S+)"),
          solver(
              "mtkahypar",
              "Mt-KaHyPar (Gottesbüren and others), as MtKaHyPar",
              onPath("MtKaHyPar").or(() -> onPath("mtkahypar")),
              "-h {graph} --input-file-format=metis -k 2 -e {imbalance} -o cut -t 1 --preset-type={preset}"
                  + " --seed {seed} --write-partition-file=true"
                  + " --partition-output-folder={partitionFolder}",
              "quality default highest_quality",
              "Partitioning Time\\s*=\\s*(\\S+) s"),
          solver(
              "kaminpar",
              "KaMinPar (Gottesbüren and others, 2021), as KaMinPar",
              onPath("KaMinPar").or(() -> onPath("kaminpar")),
              "-G {graph} -P {preset} -t 1 -s {seed} -k 2 -e {positiveImbalance} -o {partition}",
              "strong default fast eco",
              "(?m)^\\W*Partitioning: [. ]*(\\d\\S*) s"));

  private ReadyMade() {}

  /** Outside Debian the command is gpart, which is also the name of a tool for disks. */
  private static Optional<Path> scotch() {
    Predicate<Path> isScotch = gpart -> Files.exists(gpart.resolveSibling("gmap"));
    return onPath("scotch_gpart").or(() -> onPath("gpart").filter(isScotch));
  }

  private static Solver solver(
      String name,
      String description,
      Optional<Path> executable,
      String arguments,
      String presets,
      String printedSeconds) {
    boolean scotch = name.equals("scotch");
    return new Solver(
        name,
        description,
        executable.orElse(null),
        List.of(arguments.split(" ")),
        Path.of("").toAbsolutePath(),
        Map.of(scotch ? "SCOTCH_PTHREAD_NUMBER" : "OMP_NUM_THREADS", "1"),
        Map.of("preset", List.of(presets.split(" "))),
        Pattern.compile(printedSeconds),
        null,
        WeightRange.INT,
        List.of(),
        "",
        scotch ? Origin.SCOTCH : name.equals("kaffpa") ? Origin.KAHIP : Origin.READY_MADE);
  }
}
