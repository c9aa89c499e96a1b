/** What all kernels share: random bits, starts, gain queues and rebalancing. */
@NullMarked
package org.cutrank.kernel.core;

import org.jspecify.annotations.NullMarked;
