/** Multilevel methods: coarsen, split the coarsest graph, refine on the way back. */
@NullMarked
package org.cutrank.kernel.multilevel;

import org.jspecify.annotations.NullMarked;
