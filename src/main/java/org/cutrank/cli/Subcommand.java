package org.cutrank.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.cutrank.support.jobs.Messages;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that prints its answer on standard output and its messages on standard error. */
abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  PrintWriter stdout() {
    return spec.commandLine().getOut();
  }

  Messages messages() {
    return new Messages(spec.commandLine().getErr());
  }
}
