package org.cutrank.kernel.metis;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.cutrank.support.InputException;
import org.cutrank.support.RunException;
import org.jspecify.annotations.Nullable;

/** The system's libmetis, whose index width and option numbers depend on how it was built. */
public final class MetisLibrary {
  /** Names the library's file where the system would not find it. */
  private static final String PATH_PROPERTY = "cutrank.metis";

  /** METIS draws from the C library's rand(), whose state all threads share. */
  private static final Object RAND = new Object();

  private static final List<String> HOMEBREW_PREFIXES =
      List.of("/opt/homebrew", "/usr/local", "/home/linuxbrew/.linuxbrew");

  private static final int OPTIONS = 40;
  private static final int SEED_OPTION_IN_5_1_0 = 8;
  private static final int UFACTOR_OPTION_IN_5_1_0 = 16;
  private static final int LAST_UFACTOR_OPTION = 18;
  private static final int OK = 1;
  private static final int OUT_OF_MEMORY = -3;

  private final Function partGraphRecursive;
  private final Function partGraphKway;
  private final boolean wideIndices;
  private final int seedOption;
  private final int ufactorOption;

  private static final class Holder {
    static final List<String> ERRORS = new ArrayList<>();
    static final List<String> CANDIDATES =
        candidates(System.getProperty(PATH_PROPERTY), System.getenv("HOMEBREW_PREFIX"));
    static final Optional<MetisLibrary> LOADED = load(CANDIDATES, ERRORS);
  }

  private MetisLibrary(NativeLibrary library) {
    Function setDefaultOptions = library.getFunction("METIS_SetDefaultOptions");
    partGraphRecursive = library.getFunction("METIS_PartGraphRecursive");
    partGraphKway = library.getFunction("METIS_PartGraphKway");
    // The defaults are 40 indices of -1: how far they reach tells the width.
    try (Memory probe = new Memory(OPTIONS * Long.BYTES)) {
      probe.clear();
      setDefaultOptions.invokeInt(new Object[] {probe});
      wideIndices = probe.getInt(OPTIONS * Integer.BYTES) != 0;
    }
    seedOption =
        actsAsSeed(SEED_OPTION_IN_5_1_0 + 1) ? SEED_OPTION_IN_5_1_0 + 1 : SEED_OPTION_IN_5_1_0;
    int option = UFACTOR_OPTION_IN_5_1_0;
    while (option < LAST_UFACTOR_OPTION && !actsAsUfactor(option)) {
      option++;
    }
    ufactorOption = option;
  }

  /** Later releases moved it up one or two places, past options that a partition ignores. */
  private boolean actsAsUfactor(int option) {
    int n = 32;
    Problem complete = circulant(n, IntStream.range(1, n).toArray());
    complete.isKway = true;
    // A complete graph is cut the less, the less even its sides are.
    return complete.bisect(option, 500, new int[n]) < complete.bisect(option, 1, new int[n]);
  }

  /** Later releases moved the seed up one place, and the library does not tell its version. */
  private boolean actsAsSeed(int option) {
    int n = 64;
    Problem ring = circulant(n, 1, n - 1);
    int[] first = new int[n];
    int[] other = new int[n];
    ring.bisect(option, 1, first);
    // In 5.1.0 that place is a switch, so all positive values split a ring alike.
    for (int value = 2; value < 10; value++) {
      ring.bisect(option, value, other);
      if (!Arrays.equals(first, other)) {
        return true;
      }
    }
    return false;
  }

  public static boolean isInstalled() {
    return Holder.LOADED.isPresent();
  }

  public static MetisLibrary require() {
    String missing =
        "metis needs the METIS 5 library, which did not load (%s): install it (Debian: apt-get"
            + " install libmetis-dev; macOS: brew install metis), or name its file with java -D%s=FILE";
    return Holder.LOADED.orElseThrow(
        () -> new InputException(missing, String.join("; ", Holder.ERRORS), PATH_PROPERTY));
  }

  /** macOS does not search Homebrew's folders, and on Linux they are off the path too. */
  static List<String> candidates(@Nullable String named, @Nullable String homebrewPrefix) {
    if (named != null) {
      return List.of(named);
    }
    var prefixes = Stream.concat(Stream.ofNullable(homebrewPrefix), HOMEBREW_PREFIXES.stream());
    var files = prefixes.map(prefix -> new File(prefix + "/lib", System.mapLibraryName("metis")));
    Stream<String> brewed = files.filter(File::exists).map(File::getAbsolutePath);
    return Stream.concat(Stream.of("metis"), brewed).distinct().toList();
  }

  /** Returns the first that loads, and adds the errors of those before it. */
  static Optional<MetisLibrary> load(List<String> candidates, List<String> errors) {
    for (String candidate : candidates) {
      try {
        return Optional.of(new MetisLibrary(NativeLibrary.getInstance(candidate)));
      } catch (LinkageError failed) {
        // JNA repeats the cause for each place it tried, and ends with the whole class path.
        Stream<String> lines = String.valueOf(failed.getMessage()).lines().distinct();
        Stream<String> causes = lines.filter(line -> !line.contains("not found in resource path"));
        errors.add(causes.collect(Collectors.joining(" ")));
      }
    }
    return Optional.empty();
  }

  /** Other builds give other cuts and times. None tells its version, so this rests on probes. */
  public String describe() {
    String release = seedOption == SEED_OPTION_IN_5_1_0 ? "5.1.0 or earlier" : "later than 5.1.0";
    int bits = wideIndices ? 64 : 32;
    return "METIS %s, %s-bit indices, fingerprint %08x".formatted(release, bits, fingerprint());
  }

  /** Hashes a few partitions, which differ with the release and the C library's generator. */
  private int fingerprint() {
    int n = 500;
    Problem torus = circulant(n, 1, n - 1, 23, n - 23);
    int[] sides = new int[n];
    int hash = 0;
    for (int seed = 1; seed <= 4; seed++) {
      torus.bisect(seed, sides);
      hash = 31 * hash + Arrays.hashCode(sides);
    }
    return hash;
  }

  /** Returns the graph in which each vertex is joined to those so many steps on, round a ring. */
  private Problem circulant(int n, int... steps) {
    int degree = steps.length;
    return new Problem(n, v -> (long) degree * v, e -> (e / degree + steps[e % degree]) % n);
  }

  /** Returns an array of METIS indices in native memory. */
  private Memory indices(int length, IntToLongFunction values) {
    Memory memory = new Memory((length + 1L) * (wideIndices ? Long.BYTES : Integer.BYTES));
    for (int i = 0; i < length; i++) {
      set(memory, i, values.applyAsLong(i));
    }
    return memory;
  }

  private void set(Memory memory, long index, long value) {
    if (wideIndices) {
      memory.setLong(index * Long.BYTES, value);
    } else {
      memory.setInt(index * Integer.BYTES, (int) value);
    }
  }

  /** Copies the first values out in one native call. */
  private void read(Memory memory, int[] values) {
    if (wideIndices) {
      long[] wide = memory.getLongArray(0, values.length);
      Arrays.setAll(values, i -> (int) wide[i]);
    } else {
      memory.read(0, values, 0, values.length);
    }
  }

  /** One graph, laid out for repeated calls. */
  final class Problem {
    private final Memory options = indices(OPTIONS, i -> -1);
    private final Memory cut = indices(1, i -> 0);
    private final int[] cutRead = new int[1];
    private final Memory parts;
    private final Object[] arguments = new Object[13];
    boolean isKway;

    Problem(int vertices, IntToLongFunction offsets, IntToLongFunction neighbors) {
      parts = indices(vertices, i -> 0);
      arguments[0] = indices(1, i -> vertices);
      arguments[1] = indices(1, i -> 1);
      arguments[2] = indices(vertices + 1, offsets);
      arguments[3] = indices((int) offsets.applyAsLong(vertices), neighbors);
      arguments[7] = indices(1, i -> 2);
      arguments[10] = options;
      arguments[11] = cut;
      arguments[12] = parts;
    }

    /** The vertex weights need not keep the rule exactly, since the balance is repaired. */
    Problem(Graph graph, Balance balance) {
      this(graph.vertices(), v -> graph.offsets()[v], e -> graph.neighbors()[e]);
      if (balance.hasVertexWeights() && balance.totalWeight() > 0) {
        long divisor = WeightRange.INT.divisor(balance.totalWeight());
        arguments[4] = indices(graph.vertices(), v -> balance.vertexWeight(v) / divisor);
      }
      if (graph.weights() != null) {
        arguments[6] = indices(graph.neighbors().length, graph::weight);
      }
    }

    /** METIS counts the imbalance in thousandths, and refuses 0. */
    void allowImbalance(double imbalance) {
      set(options, ufactorOption, Math.max(1, (long) (1000 * imbalance + 1e-9)));
    }

    /** Fills in each vertex's side and returns the cut that METIS reports. */
    int bisect(int seed, int[] sides) {
      return bisect(seedOption, seed, sides);
    }

    private int bisect(int option, int value, int[] sides) {
      set(options, option, value);
      int status;

      synchronized (RAND) {
        status = (isKway ? partGraphKway : partGraphRecursive).invokeInt(arguments);
      }
      if (status != OK) {
        throw new RunException(
            status == OUT_OF_MEMORY ? "METIS ran out of memory" : "METIS failed with " + status);
      }
      read(parts, sides);
      read(cut, cutRead);
      return cutRead[0];
    }
  }
}
