package org.cutrank.kernel.sweep;

import org.cutrank.kernel.core.Bits;

/** A search on one graph whose effort is a number of sweeps. */
interface Sweeper {
  /** Writes a partition that is only roughly balanced. */
  void run(Bits bits, int sweeps, byte[] sides);
}
