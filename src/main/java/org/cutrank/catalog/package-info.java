/** Finds heuristics by name, built in or on the class path. */
@NullMarked
package org.cutrank.catalog;

import org.jspecify.annotations.NullMarked;
