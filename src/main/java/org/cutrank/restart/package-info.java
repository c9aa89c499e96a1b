/** Runs a heuristic on one graph again and again, and keeps the best. */
@NullMarked
package org.cutrank.restart;

import org.jspecify.annotations.NullMarked;
