package org.cutrank.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.math3.random.MersenneTwister;
import org.cutrank.support.Release;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JarIT {
  private static final String LICENCES = "META-INF/licenses/";
  private static final String LICENCE =
      "(?i)(?!.*\\.class$|META-INF/THIRD-PARTY.txt)(.*/)?[^/]*(licen[cs]e|notice|copying|third-party|AL2|GPL)[^/]*";

  @Test
  void itKnowsItsVersionAndWarnsOfNothing() throws Exception {
    Cli result = Child.run(Child.cutrank("--version"));
    assertThat(result.out().strip()).isEqualTo("cutrank " + Release.version()).matches(".* \\d.*");
    assertThat(result.err()).doesNotContain("WARNING");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void bashCompletesItsFlags() throws Exception {
    String script =
        """
        eval "$("$1" -jar "$2" generate-completion)"
        COMP_LINE='cutrank sample --sha' COMP_WORDS=(cutrank sample --sha) COMP_CWORD=2
        _complete_cutrank
        echo "${COMPREPLY[@]}"
        """;
    ProcessBuilder bash =
        new ProcessBuilder("bash", "-c", script, "bash", Child.JAVA, Child.jar().toString());
    assertThat(Child.run(bash).out().strip()).isEqualTo("--shard");
  }

  @Test
  void itWritesInTheConsolesEncoding() throws Exception {
    ProcessBuilder help = Child.cutrank("--help");
    assertThat(Child.run(help).out()).contains("τ seconds");
    help.command().add(1, "-Dsun.stdout.encoding=ISO-8859-1");
    assertThat(Child.run(help).out()).contains("tau seconds");
  }

  @Test
  void itCarriesNoSparkAndNoLicenceThatCouldPassForItsOwn() throws IOException {
    try (ZipFile jar = new ZipFile(Child.jar().toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .contains("META-INF/BenchmarkList", LICENCES + "jmh-core/LICENSE")
          .noneMatch(name -> name.contains("/spark/") || name.contains("Spark"))
          .filteredOn(name -> name.matches(LICENCE))
          .allMatch(name -> name.startsWith(LICENCES));
    }
  }

  @Test
  void everyBundledLibraryIsListedAndItsLicencesAreFiledUnderItsName() throws IOException {
    List<String> bundled = new ArrayList<>();
    try (ZipFile jar = new ZipFile(Child.jar().toFile())) {
      for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
        Path file = Path.of(entry);
        if (entry.endsWith(".jar") && !file.startsWith(Child.jar().getParent())) {
          // A Maven repository keeps a jar in artifact/version/.
          String artifact = file.getName(file.getNameCount() - 3).toString();
          try (ZipFile library = new ZipFile(entry)) {
            if (library.stream().anyMatch(each -> isClassOf(jar, each))) {
              bundled.add(artifact);
              assertLicencesFiled(library, jar, LICENCES + artifact + "/");
            }
          }
        }
      }
      assertThat(bundled).contains("jmh-core", "picocli");
      assertThat(text(jar, "META-INF/THIRD-PARTY.txt").split("[\\s,]+")).containsAll(bundled);
    }
  }

  /** A plug-in that is compiled against the jar may use any of their classes. */
  @ParameterizedTest
  @ValueSource(classes = {IntArrayFIFOQueue.class, MersenneTwister.class})
  void fastutilAndCommonsMathAreWhole(Class<?> member) throws Exception {
    File source = new File(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (ZipFile jar = new ZipFile(Child.jar().toFile());
        ZipFile library = new ZipFile(source)) {
      assertThat(source).isNotEqualTo(Child.jar().toFile());
      assertThat(library.stream().filter(entry -> entry.getName().matches("(it|org)/.*\\.class")))
          .hasSizeGreaterThan(1000)
          .filteredOn(entry -> !isClassOf(jar, entry))
          .isEmpty();
    }
  }

  private static boolean isClassOf(ZipFile jar, ZipEntry entry) {
    return entry.getName().endsWith(".class") && jar.getEntry(entry.getName()) != null;
  }

  private static void assertLicencesFiled(ZipFile library, ZipFile jar, String folder)
      throws IOException {
    for (String name : library.stream().map(ZipEntry::getName).toList()) {
      if (name.matches(LICENCE)) {
        String filed = folder + name.substring(name.lastIndexOf('/') + 1);
        assertThat(text(jar, filed)).as(filed).isEqualTo(text(library, name));
      }
    }
  }

  private static String text(ZipFile jar, String name) throws IOException {
    assertThat(jar.getEntry(name)).as(name).isNotNull();
    return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8);
  }
}
