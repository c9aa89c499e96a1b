package org.cutrank.cli;

import java.lang.reflect.Field;
import org.cutrank.support.io.Json;
import picocli.CommandLine.Mixin;

/** Loads on a second core what a command is about to need, while the first loads picocli. */
final class Preloader extends Thread {
  private final Iterable<Class<?>> commands;
  private final boolean json;

  Preloader(Iterable<Class<?>> commands, boolean json) {
    super("cutrank-preloader");
    this.commands = commands;
    this.json = json;
    setDaemon(true);
  }

  @Override
  public void run() {
    // Start-up is nearly all class loading, and the JVM keeps what any thread has loaded or parsed.
    for (Class<?> command : commands) {
      parseAnnotations(command);
    }
    if (json) {
      Json.pretty(Json.object());
    }
  }

  private static void parseAnnotations(Class<?> type) {
    // Asking for one annotation parses them all.
    boolean unused = type.isAnnotationPresent(Mixin.class);
    for (Field field : type.getDeclaredFields()) {
      if (field.isAnnotationPresent(Mixin.class)) {
        parseAnnotations(field.getType());
      }
    }
  }
}
