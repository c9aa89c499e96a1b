package org.cutrank.rank.set;

import org.jspecify.annotations.Nullable;

/**
 * How to rank a set.
 *
 * @param margin the share by which level contestants may differ
 * @param timedBy the algorithm whose mean run on each instance is the unit of τ; null for seconds
 * @param versus the algorithm that is paired with each other one; null for the first
 * @param baseline the algorithm whose mean run on each instance is the reference; null for the best
 */
public record SetOptions(
    double margin, @Nullable String timedBy, @Nullable String baseline, @Nullable String versus) {}
