/**
 * Public: bisect a graph with {@link org.cutrank.Instance}, and rank heuristics with {@link
 * org.cutrank.Rankings}.
 *
 * <p>Bad arguments and bad files throw {@link java.lang.IllegalArgumentException} with the message
 * that the command line would print. Nothing here writes to standard output or error.
 */
@NullMarked
package org.cutrank;

import org.jspecify.annotations.NullMarked;
