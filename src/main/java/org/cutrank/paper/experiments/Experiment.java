package org.cutrank.paper.experiments;

import java.util.List;
import java.util.function.DoubleConsumer;

/** A seeded measurement whose result is a table of records. */
interface Experiment<R> {
  /** Returns its file's name, without the extension. */
  String name();

  /** Returns the whole work, in the unit in which {@link #measure} reports it as done. */
  double work();

  /** Gives the same rows on any number of threads. */
  List<R> measure(int threads, DoubleConsumer done);
}
