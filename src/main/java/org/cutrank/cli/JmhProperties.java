package org.cutrank.cli;

import java.util.Map;
import java.util.Stack;
import java.util.TreeSet;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Turns Maven's {@code jmh.*} properties into flags of {@code bench}, or refuses them. */
final class JmhProperties implements IParameterConsumer {
  private static final Map<String, String> FLAGS =
      Map.of(
          "f", "--forks",
          "prof", "--prof",
          "i", "--iterations",
          "r", "--iteration-time",
          "jvmArgs", "--jvm-args",
          "jvmArgsAppend", "--jvm-args",
          "jvmArgsPrepend", "--jvm-args");

  /** Takes all the properties, as Maven prints them: {@code {a=1, b=2}}. */
  @Override
  @SuppressWarnings("JdkObsolete") // picocli's own type
  public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
    for (String property : args.pop().replaceAll("^\\{|}$", "").split(", (?=[\\w.-]+=)", -1)) {
      if (property.startsWith("jmh.")) {
        String[] parts = property.substring("jmh.".length()).split("=", 2);
        if (!FLAGS.containsKey(parts[0])) {
          String known = String.join(", ", new TreeSet<>(FLAGS.keySet()));
          String cause =
              "-Djmh.%s does not apply to this target, which takes %s; 'mvn jmh:benchmark' takes all of JMH's options";
          throw new ParameterException(command.commandLine(), cause.formatted(parts[0], known));
        }
        args.push(FLAGS.get(parts[0]) + "=" + parts[1]);
      }
    }
  }
}
