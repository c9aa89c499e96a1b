/** Closed forms, and estimators of the moments of cuts that are free of sampling bias. */
@NullMarked
package org.cutrank.paper.estimators;

import org.jspecify.annotations.NullMarked;
