package org.cutrank.measure.time;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.cutrank.support.Numbers;

/**
 * The hardware and JVM on which timings were taken. Nothing in it names a user, a host or a path.
 *
 * @param caches such as "L1d 48K, L2 1024K", or empty if not known
 * @param clockHertz the nominal clock rate, or 0 if not known
 */
public record Machine(
    String cpu,
    int cores,
    String caches,
    long clockHertz,
    String os,
    String jvm,
    List<String> jvmFlags) {

  /** A file written by hand may leave out what its author does not know. */
  public Machine {
    caches = requireNonNullElse(caches, "");
    os = requireNonNullElse(os, "");
    jvmFlags = requireNonNullElse(jvmFlags, List.of());
  }

  /** Returns one line for a caption. */
  public String describe() {
    String clock = clockHertz > 0 ? ", " + Numbers.significant(clockHertz / 1e9, 3) + " GHz" : "";
    return cpu + ", " + cores + (cores == 1 ? " core" : " cores") + clock + ", " + os + ", " + jvm;
  }

  /** Returns whether the two have the same processor, as far as their descriptions tell. */
  public boolean sameHardware(Machine other) {
    return cpu.equals(other.cpu) && cores == other.cores && caches.equals(other.caches);
  }

  /** Returns whether timings of the two belong in one folder. The heap's size may differ. */
  public boolean measuresLike(Machine other) {
    return identity().equals(other.identity());
  }

  /** Returns what must agree for that. A result folder's name may hold its hash. */
  public String identity() {
    List<String> tuning =
        jvmFlags.stream().filter(flag -> !flag.matches("-X(m[xs]|ss).*")).sorted().toList();
    return List.of(cpu, cores, caches, os, jvm, tuning).toString();
  }
}
