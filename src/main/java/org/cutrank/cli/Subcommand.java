package org.cutrank.cli;

import java.io.PrintWriter;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.cutrank.rank.input.Dataset;
import org.cutrank.support.jobs.Messages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that prints its answer on standard output and its messages on standard error. */
@Command(footerHeading = "%nExamples:%n")
abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  PrintWriter stdout() {
    return spec.commandLine().getOut();
  }

  Messages messages() {
    return new Messages(stderr());
  }

  /** Prints what there is to say of runs that are to be ranked by size. */
  Dataset announced(Dataset dataset) {
    dataset.remarks().notes().forEach(messages()::note);
    dataset.warnings().forEach(messages()::warn);
    return dataset;
  }

  /** Returns those of the flags that were given. */
  List<String> given(Collection<String> flags) {
    return flags.stream().filter(spec.commandLine().getParseResult()::hasMatchedOption).toList();
  }

  /** Returns the flags of the mixin in the field of this name. */
  List<String> flagsOf(String mixin) {
    var options = Objects.requireNonNull(spec.mixins().get(mixin)).options();
    return options.stream().map(option -> option.names()[0]).toList();
  }

  /** Warns of those of the flags that were given. The reason follows "has no effect". */
  void warnOfUnused(Collection<String> flags, String reason) {
    given(flags).forEach(flag -> messages().warn(flag + " has no effect " + reason));
  }

  PrintWriter stderr() {
    return spec.commandLine().getErr();
  }

  /** Returns the words for a flag with these values, or none if it has none. */
  static List<String> flag(String name, List<String> values) {
    return values.isEmpty() ? List.of() : List.of(name, String.join(",", values));
  }
}
