package org.cutrank.contestant;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.cutrank.heuristic.Heuristic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlugInBuildsTest {
  private static final String SERVICE = "META-INF/services/" + Heuristic.class.getName();
  private static final String SOURCE =
      """
      package my;
      import org.cutrank.heuristic.*;
      public class Mine implements Heuristic {
        public String name() { return "mine"; }
        public Bisector bind(org.cutrank.graph.Graph graph, Settings settings) {
          return (seed, sides) -> Near.cut();
        }
      }
      class Near { static long cut() { return new Far().cut(); } }
      class Far { long cut() { return %s; } }
      class Unused { int number = %s; }
      """;

  @TempDir Path root;

  @Test
  void theBuildFollowsTheCodeThatItUsesHoweverThatIsPacked() throws IOException {
    Path classes = compile("first", 1, 1);
    KernelVersion first = kernel(classes);
    assertThat(first.build()).matches("Mine [0-9a-f]{12}");
    assertThat(kernel(compile("other", 2, 1)).matches(first)).isFalse();
    assertThat(kernel(compile("same", 1, 2))).isEqualTo(first);

    Path front = jar(classes, 1_000_000_000_000L, "my/Mine.class", SERVICE);
    Path back = jar(classes, 1_500_000_000_000L, "my/Near.class", "my/Far.class");
    assertThat(kernel(front, back)).isEqualTo(first);

    KernelVersion storedWithoutBuild = new KernelVersion(1, Map.of());
    assertThat(first.matches(storedWithoutBuild)).isTrue();
  }

  @Test
  void ourOwnHeuristicsHaveOnlyAVersion() {
    for (Heuristic heuristic : Catalog.heuristics()) {
      if (!heuristic.name().equals("metis")) {
        assertThat(Catalog.parse(heuristic.name()).kernel().build()).as(heuristic.name()).isNull();
      }
    }
  }

  private Path compile(String name, int cut, int unused) throws IOException {
    Path folder = root.resolve(name);
    Files.createDirectories(folder.resolve(SERVICE).getParent());
    Files.writeString(folder.resolve(SERVICE), "my.Mine");
    Path source = Files.writeString(folder.resolve("Mine.java"), SOURCE.formatted(cut, unused));
    String[] arguments = {
      "-proc:none",
      "-cp",
      System.getProperty("java.class.path"),
      "-d",
      folder.toString(),
      source.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return folder;
  }

  private Path jar(Path classes, long millis, String... names) throws IOException {
    Path jar = root.resolve(millis + ".jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (String name : names) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTime(millis);
        out.putNextEntry(entry);
        Files.copy(classes.resolve(name), out);
      }
    }
    return jar;
  }

  private static KernelVersion kernel(Path... classPath) throws IOException {
    URL[] urls = new URL[classPath.length];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = classPath[i].toUri().toURL();
    }
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(urls, usual)) {
      Thread.currentThread().setContextClassLoader(loader);
      return Catalog.parse("mine").kernel();
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }
}
