/** Heuristics that spend their effort on one long run of sweeps: message passing and annealing. */
@NullMarked
package org.cutrank.kernel.sweep;

import org.jspecify.annotations.NullMarked;
