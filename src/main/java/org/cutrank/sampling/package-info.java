/** Runs heuristics on random graphs and stores their cuts, which belong to no machine. */
@NullMarked
package org.cutrank.sampling;

import org.jspecify.annotations.NullMarked;
