/** The system's METIS as a contestant, through JNA. */
@NullMarked
package org.cutrank.kernel.metis;

import org.jspecify.annotations.NullMarked;
