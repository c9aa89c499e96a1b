package org.cutrank.measure.time;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cutrank.contestant.KernelVersion;
import org.cutrank.measure.store.Manifest;
import org.cutrank.support.Release;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code machine.json}: where, when and on what a folder's timings were taken.
 *
 * @param date of the latest measurement, in UTC
 * @param referenceSeconds a step of the reference loop at the speed that the times are of
 */
public record MachineFile(
    int formatVersion,
    @JsonUnwrapped Machine machine,
    @Nullable String projectVersion,
    @Nullable String date,
    String ensemble,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double referenceSeconds,
    Map<String, KernelVersion> algorithms)
    implements Manifest {
  /** Version 1 has no corrected times; its reader would rewrite them as they were read. */
  private static final int CORRECTED_VERSION = 2;

  /** Has the second reference loop or printed times, which earlier readers miscorrect. */
  private static final int VERSION = 3;

  public MachineFile {
    algorithms = new TreeMap<>(requireNonNullElse(algorithms, Map.of()));
  }

  /** Describes timings taken now. The reference is NaN if none of them is corrected. */
  static MachineFile of(
      Machine machine,
      String ensemble,
      Map<String, KernelVersion> kernels,
      double reference,
      List<Timing> cells) {
    String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    Double step = reference > 0 ? reference : null;
    boolean isNew = cells.stream().anyMatch(cell -> !cell.basis().reference().matches("1?"));
    int version = isNew ? VERSION : step == null ? 1 : CORRECTED_VERSION;
    return new MachineFile(version, machine, Release.version(), now, ensemble, step, kernels);
  }

  static Optional<MachineFile> read(Path folder) throws IOException {
    Path file = folder.resolve(TimingFiles.MACHINE);
    return Manifest.read(file, MachineFile.class, VERSION, "cpu", "jvm", "ensemble");
  }

  @Override
  public List<Map.Entry<String, ?>> settings() {
    return List.of(entry("the machine", machine.identity()));
  }

  /** Returns the reference loop's step, or NaN. */
  double reference() {
    return requireNonNullElse(referenceSeconds, Double.NaN);
  }

  Timings with(String name, List<Timing> cells) {
    List<Timing> atOneSpeed = cells.stream().map(cell -> cell.atReference(reference())).toList();
    return new Timings(name, atOneSpeed, machine, ensemble, algorithms, List.of());
  }
}
