package org.cutrank.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Holds what each release offered. Never regenerate the lists: add a later release's. */
class ReleasedSurfaceTest {
  private static void assertKeeps(Collection<String> today, String list) throws IOException {
    for (Path release : Pins.RELEASES) {
      List<String> released = Files.readAllLines(release.resolve(list));
      assertThat(released).hasSizeGreaterThan(50);
      assertThat(released.stream().filter(fact -> !today.contains(fact)))
          .as("lost since %s", release.getFileName())
          .isEmpty();
    }
  }

  @Test
  void publicMembersStay() throws Exception {
    assertKeeps(Surface.members(), "members.txt");
  }

  @Test
  void plugInsNeedNoNewMethod() throws Exception {
    assertThat(Surface.members())
        .filteredOn(member -> member.startsWith("public abstract "))
        .isSubsetOf(Files.readAllLines(Pins.FIRST.resolve("members.txt")));
  }

  @Test
  void flagsStay() throws IOException {
    assertKeeps(Surface.flags(), "flags.txt");
  }

  @Test
  void fieldsFilesAndColumnsStay(@TempDir Path scratch) throws IOException {
    assertKeeps(Surface.outputs(scratch), "outputs.txt");
  }

  @Test
  void partitionsAndThePapersModelsStay(@TempDir Path scratch) throws IOException {
    assertKeeps(Surface.values(scratch), "values.txt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"algorithm", "n", "ensemble"})
  void theBenchmarkKeepsItsNameAndParameters(String parameter) throws Exception {
    Class<?> benchmark = Class.forName("org.cutrank.benchmark.BisectionBenchmark");
    assertThat(benchmark.getField(parameter).isAnnotationPresent(Param.class)).isTrue();
    assertThat(benchmark.getMethods())
        .anyMatch(run -> run.getName().equals("run") && run.isAnnotationPresent(Benchmark.class));
  }

  @ParameterizedTest
  @ValueSource(strings = {"study", "jmh", "diagram", "compare"})
  void mavenTargetsStay(String target) throws Exception {
    var pom = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse("pom.xml");
    String goal = "//profile[id='" + target + "']/build/defaultGoal";
    assertThat(XPathFactory.newInstance().newXPath().evaluate(goal, pom)).endsWith("@" + target);
  }
}
