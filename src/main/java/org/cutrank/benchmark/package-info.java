/** Times heuristics with JMH, one cell at a time, and keeps the results in a machine's folder. */
@NullMarked
package org.cutrank.benchmark;

import org.jspecify.annotations.NullMarked;
