package org.cutrank.contestant;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What was run under an algorithm's name: its code's version and every parameter's value. Code that
 * is not cutrank's also has a build: a few words and a fingerprint, never a path.
 */
public record KernelVersion(
    int version,
    Map<String, Double> parameters,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String build) {
  public KernelVersion {
    parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
  }

  public KernelVersion(int version, Map<String, Double> parameters) {
    this(version, parameters, null);
  }

  /** Returns each contestant's, by its name. */
  public static Map<String, KernelVersion> of(Collection<Contestant> contestants) {
    return of(contestants, 0);
  }

  public static Map<String, KernelVersion> of(Collection<Contestant> entered, double imbalance) {
    Map<String, KernelVersion> kernels = new TreeMap<>();
    entered.forEach(contestant -> kernels.put(contestant.id(), contestant.kernel(imbalance)));
    return kernels;
  }

  /** Returns whether results of the two may be mixed. Earlier releases left some builds out. */
  public boolean matches(KernelVersion other) {
    boolean sameBuild = build == null || other.build == null || build.equals(other.build);
    return version == other.version && parameters.equals(other.parameters) && sameBuild;
  }

  public String describe() {
    String with = parameters.isEmpty() ? "" : " with " + parameters;
    return "version " + version + with + (build == null ? "" : " (build " + build + ")");
  }
}
