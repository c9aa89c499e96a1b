package org.cutrank.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
  @Test
  void theCommandReferenceIsWhatTheCommandsPrint() throws IOException {
    StringBuilder page = new StringBuilder("# Commands\n\nThis page is generated from `--help`.\n");
    Matcher commands = Pattern.compile("(?m)^  ([a-z]+)  ").matcher(Cli.succeed("--help").out());
    for (String name :
        commands
            .results()
            .map(found -> found.group(1))
            .filter(name -> !name.equals("help"))
            .toList()) {
      page.append("\n## " + name + "\n\n```\n" + Cli.succeed(name, "--help").out() + "```\n");
    }
    Files.writeString(Path.of("target/commands.md"), page);

    assertThat(page).contains("## rank", "## heuristics");
    assertThat(Path.of("docs/commands.md"))
        .content(UTF_8)
        .as("copy target/commands.md to docs/")
        .isEqualToNormalizingNewlines(page);
  }

  @ParameterizedTest
  @MethodSource("org.cutrank.cli.DocsIT#pages")
  void everyLinkLeadsToAFileAndAHeadingInIt(Path page) throws IOException {
    for (MatchResult link :
        Pattern.compile("]\\(([^):#]*)(?:#([^)]+))?\\)")
            .matcher(Files.readString(page))
            .results()
            .toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).as(link.group()).exists();
      if (link.group(2) != null) {
        var headings = Files.readAllLines(target).stream().filter(line -> line.startsWith("#"));
        var anchors =
            headings.map(
                line ->
                    line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'));
        assertThat(anchors).as(link.group()).contains(link.group(2));
      }
    }
  }
}
