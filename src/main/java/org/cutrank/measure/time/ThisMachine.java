package org.cutrank.measure.time;

import static java.lang.System.getProperty;
import static org.cutrank.support.InputException.refuseIf;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutrank.support.InputException;
import org.jspecify.annotations.Nullable;

/** Describes and names the machine and JVM that run this process. */
public final class ThisMachine {
  /** Switches and numbers only: any other value could be a path, a name or a secret. */
  private static final Pattern STORABLE_FLAG =
      Pattern.compile(
          "-XX:[+-]\\w+|-XX:\\w+=[\\d.]+[kmgKMG]?|-X(m[xsn]|ss)\\d+[kmgKMG]?|-X(int|comp|batch)"
              + "|--add-modules=[\\w.,]+|-Dcutrank\\.warmupMillis=\\d+");

  private ThisMachine() {}

  public static Machine describe() {
    return describe(List.of());
  }

  /** Takes flags that forks get besides. */
  static Machine describe(List<String> jvmArgs) {
    Processor cpu = Processor.detect();
    int cores = Runtime.getRuntime().availableProcessors();
    String os = getProperty("os.name") + " " + getProperty("os.arch");
    String vm = getProperty("java.vm.name") + " " + getProperty("java.version");
    String jvm = vm + " (" + getProperty("java.vendor") + ")";
    List<String> own = ManagementFactory.getRuntimeMXBean().getInputArguments();
    List<String> flags = storableFlags(Stream.concat(own.stream(), jvmArgs.stream()).toList());
    return new Machine(cpu.model(), cores, cpu.caches(), cpu.clockHertz(), os, jvm, flags);
  }

  /** Returns a name such as {@code amd-ryzen-7-5800x-16c-jdk21}. */
  public static String name() {
    Machine machine = describe();
    return name(machine.cpu(), machine.cores(), Runtime.version().feature());
  }

  static String name(String cpu, int cores, int jdk) {
    String words =
        cpu.toLowerCase(Locale.ROOT)
            .replaceAll("\\((r|tm)\\)|@.*| with .*|\\d+-core|\\d+th gen|\\b(cpu|processor)\\b", " ")
            .replaceAll("[^a-z0-9]+", " ")
            .strip();
    return (words.isEmpty() ? "cpu" : words.replace(' ', '-')) + "-" + cores + "c-jdk" + jdk;
  }

  /** Another machine or JDK build may have this one's name, which then gets a stable suffix. */
  private static Path ownFolder(Path results, Machine machine) throws IOException {
    Path plain = results.resolve(name());
    boolean taken =
        MachineFile.read(plain).filter(other -> !other.machine().measuresLike(machine)).isPresent();
    return taken
        ? results.resolve(name() + "-%04x".formatted(machine.identity().hashCode() & 0xffff))
        : plain;
  }

  /** Returns the folder of the named machine, or of this one if the name is absent or blank. */
  public static Path folder(Path results, @Nullable String machine, String... jvmArgs)
      throws IOException {
    if (machine == null || machine.isBlank()) {
      return ownFolder(results, describe(List.of(jvmArgs)));
    }
    String problem = "the machine's name '" + machine + "' is not a plain folder name; ";
    try {
      boolean plain = !machine.startsWith(".") && !machine.contains("/") && !machine.contains("\\");
      refuseIf(!plain, problem + "leave out slashes and any leading dot");
      return results.resolve(machine);
    } catch (InvalidPathException invalid) {
      throw new InputException(problem + "use letters, digits and dashes");
    }
  }

  /** Returns those JVM flags that can be stored without giving anything private away. */
  public static List<String> storableFlags(Collection<String> flags) {
    return flags.stream().filter(STORABLE_FLAG.asMatchPredicate()).toList();
  }
}
