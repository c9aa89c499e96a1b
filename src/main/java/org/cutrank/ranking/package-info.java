/** Best-of-k models and the ranking at a size and a CPU time: pure functions of numbers. */
@NullMarked
package org.cutrank.ranking;

import org.jspecify.annotations.NullMarked;
