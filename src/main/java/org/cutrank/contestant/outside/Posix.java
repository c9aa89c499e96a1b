package org.cutrank.contestant.outside;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.StringArray;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Starts processes through the C library. */
final class Posix {
  /** In place of a descriptor: an empty input, or an output that is thrown away. */
  static final int NO_FILE = -1;

  /** More than any of the C structures here takes. */
  static final int STRUCT_BYTES = 1024;

  private static final String CHANGE_FOLDER = "posix_spawn_file_actions_addchdir_np";
  private static final String CLOSE_FROM = "posix_spawn_file_actions_addclosefrom_np";

  // These are the same on Linux, macOS and the BSDs.
  private static final int O_RDWR = 2;
  private static final int POSIX_SPAWN_SETPGROUP = 2;

  private static final int MAC_POSIX_SPAWN_CLOEXEC_DEFAULT = 0x4000;

  /** In the C locale, as in many containers, ASCII would turn an argument's accents into "?". */
  private static final String ENCODING =
      Native.DEFAULT_CHARSET.equals(US_ASCII) ? UTF_8.name() : Native.DEFAULT_ENCODING;

  /** It takes glibc 2.29, musl 1.1.24 or macOS 10.15. */
  static final boolean IS_SUPPORTED = !Platform.isWindows() && has(CHANGE_FOLDER);

  private Posix() {}

  private static boolean has(String name) {
    try {
      function(name);
      return true;
    } catch (LinkageError missing) {
      return false;
    }
  }

  /** Starts a program in a group of its own, with only these files open. Returns the id of both. */
  static int spawn(
      List<String> command, Map<String, String> added, Path folder, int input, int output)
      throws IOException {
    Map<String, String> variables = new HashMap<>(System.getenv());
    variables.putAll(added);
    var environment = variables.entrySet().stream().map(Object::toString).toArray(String[]::new);
    try (Memory actions = new Memory(STRUCT_BYTES);
        Memory attributes = new Memory(STRUCT_BYTES);
        Memory words = new StringArray(command.toArray(String[]::new), ENCODING);
        Memory settings = new StringArray(environment, ENCODING)) {
      require("posix_spawn_file_actions_init", actions);
      require("posix_spawnattr_init", attributes);
      try {
        redirect(actions, 0, input);
        redirect(actions, 1, output);
        redirect(actions, 2, 1);
        int flags = POSIX_SPAWN_SETPGROUP | closeOtherFiles(actions);
        require(CHANGE_FOLDER, actions, folder.toString());
        require("posix_spawnattr_setflags", attributes, (short) flags);
        int[] started = new int[1];
        require("posix_spawn", started, command.get(0), actions, attributes, words, settings);
        return started[0];
      } finally {
        call("posix_spawn_file_actions_destroy", actions);
        call("posix_spawnattr_destroy", attributes);
      }
    }
  }

  private static void redirect(Memory actions, int descriptor, int file) throws IOException {
    if (file == NO_FILE) {
      require("posix_spawn_file_actions_addopen", actions, descriptor, "/dev/null", O_RDWR, 0);
    } else {
      require("posix_spawn_file_actions_adddup2", actions, file, descriptor);
    }
  }

  /** Java leaves its files open across exec. Returns the flag that closes them, if it takes one. */
  private static int closeOtherFiles(Memory actions) throws IOException {
    if (Platform.isMac()) {
      return MAC_POSIX_SPAWN_CLOEXEC_DEFAULT;
    } else if (has(CLOSE_FROM)) {
      require(CLOSE_FROM, actions, 3);
      return 0;
    }
    for (String open : Objects.requireNonNullElse(new File("/dev/fd").list(), new String[0])) {
      if (Integer.parseInt(open) > 2) {
        require("posix_spawn_file_actions_addclose", actions, Integer.parseInt(open));
      }
    }
    return 0;
  }

  /** Returns the end to read and the end to write. */
  static int[] pipe() throws IOException {
    int[] ends = new int[2];
    if (call("pipe", (Object) ends) < 0) {
      throw error(Native.getLastError());
    }
    return ends;
  }

  private static void require(String name, Object... arguments) throws IOException {
    int error = call(name, arguments);
    if (error != 0) {
      throw error(error);
    }
  }

  static IOException error(int number) {
    return new IOException(function("strerror").invokeString(new Object[] {number}, false));
  }

  static int call(String name, Object... arguments) {
    return function(name).invokeInt(arguments);
  }

  private static Function function(String name) {
    return Function.getFunction(Platform.C_LIBRARY_NAME, name);
  }
}
