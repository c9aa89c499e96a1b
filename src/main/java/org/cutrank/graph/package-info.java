/** Public: immutable graphs and their builder. */
@NullMarked
package org.cutrank.graph;

import org.jspecify.annotations.NullMarked;
