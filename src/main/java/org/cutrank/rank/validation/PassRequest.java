package org.cutrank.rank.validation;

import java.util.Map;
import java.util.TreeMap;
import org.cutrank.contestant.KernelVersion;
import org.cutrank.source.ensemble.Seeds;

/**
 * What the real runs of a validation depend on. Their file is named after it, so the same request
 * measures nothing twice, and another one overwrites no measurement.
 *
 * @param referenceSeconds the reference loop's step in the timings, or NaN
 */
record PassRequest(
    String ensemble, long seed, double cpuSeconds, String machine, double referenceSeconds) {
  /** Stored passes are found by this formula. */
  String fileName(int size, Map<String, KernelVersion> kernels) {
    StringBuilder request = new StringBuilder(ensemble + " " + cpuSeconds + " " + machine);
    new TreeMap<>(kernels).forEach((id, kernel) -> request.append(" " + id + kernel.describe()));
    request.append(Double.isNaN(referenceSeconds) ? "" : " " + referenceSeconds);
    return "passes-%s-%08x.csv.gz".formatted(size, (int) Seeds.stream(seed, request.toString()));
  }
}
