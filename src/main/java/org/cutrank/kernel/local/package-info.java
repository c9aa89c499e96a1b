/** Local search: Kernighan-Lin, Fiduccia-Mattheyses and chained local optimisation. */
@NullMarked
package org.cutrank.kernel.local;

import org.jspecify.annotations.NullMarked;
