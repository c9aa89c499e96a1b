/** Sets the timings of machines or versions side by side, and finds where winners change. */
@NullMarked
package org.cutrank.present.compare;

import org.jspecify.annotations.NullMarked;
