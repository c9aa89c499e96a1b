/** Every result of Schreiber and Martin's paper, from a study: tables, figures and verdicts. */
@NullMarked
package org.cutrank.paper;

import org.jspecify.annotations.NullMarked;
