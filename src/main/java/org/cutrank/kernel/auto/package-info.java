/** The heuristic that probes a graph and spends a budget on what works there. */
@NullMarked
package org.cutrank.kernel.auto;

import org.jspecify.annotations.NullMarked;
