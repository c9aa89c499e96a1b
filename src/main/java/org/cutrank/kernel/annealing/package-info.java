/** The paper's annealers: one Metropolis chain under five schedules. */
@NullMarked
package org.cutrank.kernel.annealing;

import org.jspecify.annotations.NullMarked;
