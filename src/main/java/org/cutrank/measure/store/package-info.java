/** What all folders of measurements share: a lock, a manifest, and the rules for reusing them. */
@NullMarked
package org.cutrank.measure.store;

import org.jspecify.annotations.NullMarked;
