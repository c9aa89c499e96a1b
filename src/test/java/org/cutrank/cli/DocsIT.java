package org.cutrank.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutrank.study.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the blocks fenced as "sh quick", page by page, as a reader of a built clone would. Each line
 * of a "text" block right after one must be in its output.
 */
@DisabledOnOs(OS.WINDOWS)
class DocsIT {
  private static final Pattern QUICK_BLOCK =
      Pattern.compile("(?ms)^ *```sh quick\\R(.*?)^ *```(?:\\R```text\\R(.*?)^```)?");

  /** The examples end before the optimising compiler would pay for its time. */
  private static final String BRIEF_JVM =
      "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djmh.ignoreLock=true";

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
          .toList();
    }
  }

  private static List<MatchResult> blocks(Path page) throws IOException {
    return QUICK_BLOCK.matcher(Files.readString(page)).results().toList();
  }

  @Test
  void theFenceIsRecognised() throws IOException {
    assertThat(blocks(Path.of("docs/studies.md"))).isNotEmpty();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theQuickExamplesRun(Path page, @TempDir Path scratch) throws Exception {
    Path clone = scratch.resolve("my clone");
    Files.copy(
        Child.jar(), Files.createDirectories(clone.resolve("target")).resolve("cutrank.jar"));
    for (Path results : List.of(Path.of("analysis"), Path.of("jmh-results"))) {
      if (Files.isDirectory(results)) {
        Folders.copy(results, clone.resolve(results));
      }
    }
    for (MatchResult block : blocks(page)) {
      ProcessBuilder shell = new ProcessBuilder("bash", "-euo", "pipefail", "-c", block.group(1));
      String tools = Path.of(Child.JAVA).getParent() + File.pathSeparator;
      shell.environment().compute("PATH", (name, path) -> tools + path);
      shell.environment().put("JAVA_TOOL_OPTIONS", BRIEF_JVM);
      Cli result = Child.run(shell.directory(clone.toFile()));
      assertThat(result.exit()).as("%s:%n%s%n%s", page, block.group(1), result.err()).isZero();
      for (String line : Objects.toString(block.group(2), "").lines().toList()) {
        assertThat(result.out()).as(page.toString()).contains(line);
      }
    }
  }
}
