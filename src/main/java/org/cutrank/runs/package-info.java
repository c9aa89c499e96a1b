/** Readers of stored cuts and of anyone's results. */
@NullMarked
package org.cutrank.runs;

import org.jspecify.annotations.NullMarked;
