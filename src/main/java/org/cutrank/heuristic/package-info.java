/** Public: what a heuristic implements to join the ranking. */
@NullMarked
package org.cutrank.heuristic;

import org.jspecify.annotations.NullMarked;
