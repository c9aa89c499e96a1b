/** A study as one HTML page that works offline. */
@NullMarked
package org.cutrank.report;

import org.jspecify.annotations.NullMarked;
