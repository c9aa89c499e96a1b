/** Drawings as SVG, PNG and PDF, XY charts and the heuristics' colours. */
@NullMarked
package org.cutrank.support.figure;

import org.jspecify.annotations.NullMarked;
