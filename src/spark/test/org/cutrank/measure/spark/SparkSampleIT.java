package org.cutrank.measure.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.cutrank.cli.Child;
import org.cutrank.cli.Cli;
import org.cutrank.contestant.outside.Scripts;
import org.cutrank.heuristic.Heuristic;
import org.cutrank.measure.given.GivenGraphRuns;
import org.cutrank.measure.given.GivenRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the packaged job to a Spark cluster of two executor processes, all on loopback. */
class SparkSampleIT {
  private static final String LOOPBACK = "127.0.0.1";
  private static final List<String> FLAGS =
      List.of("--algorithms=fails-once,fsa", "--sizes=200," + FailsOnce.SMALLER_SIZE, "--runs=5");

  @TempDir Path root;

  @Test
  void threadsShardsAndSparkGiveTheSameCuts() throws Exception {
    Path plugIn = plugInJar();
    succeed(local(plugIn, "sample", "--graphs=120", "--out=local"));
    succeed(local(plugIn, "sample", "--graphs=120", "--shard=0/2", "--out=a"));
    succeed(local(plugIn, "sample", "--graphs=120", "--shard=1/2", "--out=b"));
    succeed(local(plugIn, "merge", "a", "b", "--out=merged"));
    // What a smaller job finished, and what a stopped one left behind.
    succeed(local(plugIn, "sample", "--graphs=10", "--out=spark"));
    succeed(
        local(plugIn, "sample", "--graphs=20", "--shard=1/5", "--out=spark/spark-parts/1-of-5"));

    Path marks = Files.createDirectory(root.resolve("marks"));
    Cli job = succeed(submit(plugIn, marks, FLAGS, "--graphs=120", "--tasks=8", "--out=spark"));

    assertThat(job.out()).contains("2400 runs, 2160 of them new");
    assertThat(job.err()).contains("the planned failure");
    assertThat(marks.toFile().list()).filteredOn(name -> name.startsWith("process-")).hasSize(2);
    assertThat(root.resolve("spark/spark-parts")).doesNotExist();
    for (String file : List.of("cuts.csv", "sample.json")) {
      Path expected = root.resolve("local").resolve(file);
      assertThat(root.resolve("merged").resolve(file)).hasSameBinaryContentAs(expected);
      assertThat(root.resolve("spark").resolve(file)).hasSameBinaryContentAs(expected);
    }
  }

  @Test
  void aUsersGraphsAndProgramGiveTheSameCutsAndItsTimeoutIsHeeded() throws Exception {
    Path plugIn = plugInJar();
    Scripts scripts = new Scripts(root);
    scripts.add("mine", "read n m < \"$1\"; [ $n = 16 ] && sleep 30\n" + Scripts.HALVES).file();
    for (int n = 10; n <= 16; n += 2) {
      scripts.ring("graphs/ring" + n + ".graph", n);
    }
    String flags =
        "--graph graphs --solvers solvers.json --algorithms mine,random --runs 3 --timeout 2s --no-header";
    succeed(local(plugIn, ("sample " + flags + " --out local").split(" ", -1)));

    Path marks = Files.createDirectory(root.resolve("marks"));
    succeed(submit(plugIn, marks, List.of(flags.split(" ", -1)), "--out=spark"));

    List<GivenRun> runs = GivenGraphRuns.read(List.of(root.resolve("spark"))).runs();
    assertThat(runs).filteredOn(run -> run.status().equals("timeout")).hasSize(1);
    List<GivenRun> local = GivenGraphRuns.read(List.of(root.resolve("local"))).runs();
    assertThat(cuts(runs)).containsExactlyInAnyOrderElementsOf(cuts(local));
    assertThat(root.resolve("spark/summary.csv")).content().contains("partitions/");
  }

  @Test
  void theJobsJarLeavesSparkToTheCluster() throws IOException {
    try (ZipFile jar = new ZipFile(Child.jar().toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .noneMatch(name -> name.startsWith("org/apache/spark") || name.startsWith("scala"));
    }
  }

  /** As text, since a failed run's cost is NaN. */
  private static List<String> cuts(List<GivenRun> runs) {
    return runs.stream()
        .map(run -> run.series() + " " + run.run() + " " + run.cost() + " " + run.seed())
        .toList();
  }

  private Cli succeed(ProcessBuilder command) throws Exception {
    Cli result = Child.run(command.directory(root.toFile()));
    assertThat(result.exit()).as(result.err()).isZero();
    return result;
  }

  private static ProcessBuilder local(Path plugIn, String... args) {
    String classPath = Child.jar() + File.pathSeparator + plugIn;
    ProcessBuilder command =
        new ProcessBuilder(Child.JAVA, "-cp", classPath, "org.cutrank.cli.Main");
    command.command().addAll(List.of(args));
    command
        .command()
        .addAll(args[0].equals("sample") && !args[1].equals("--graph") ? FLAGS : List.of());
    return command;
  }

  private ProcessBuilder submit(Path plugIn, Path marks, List<String> flags, String... args)
      throws IOException {
    Path home = sparkHome();
    List<String> command = new ArrayList<>(List.of(Child.JAVA));
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(List.of("-cp", home + "/jars/*", "org.apache.spark.deploy.SparkSubmit"));
    command.addAll(List.of("--master", "local-cluster[2,1,1024]", "--jars", plugIn.toString()));
    Stream.of(
            "spark.ui.enabled=false",
            "spark.master.rest.enabled=false",
            "spark.driver.host=" + LOOPBACK,
            "spark.driver.bindAddress=" + LOOPBACK,
            "spark.local.dir=" + root.resolve("scratch"),
            "spark.cores.max=2",
            "spark.scheduler.minRegisteredResourcesRatio=1",
            "spark.scheduler.maxRegisteredResourcesWaitingTime=120s",
            "spark.executorEnv." + FailsOnce.MARKS + "=" + marks)
        .forEach(setting -> command.addAll(List.of("--conf", setting)));
    command.add(Child.jar().toString());
    command.addAll(flags);
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                LOOPBACK,
                "SPARK_LOCAL_HOSTNAME",
                LOOPBACK));
    return builder;
  }

  /** Lays out Maven's copy of Spark as an installation, without any class of this project. */
  private Path sparkHome() throws IOException {
    Path home = root.resolve("spark-home");
    Path jars = Files.createDirectories(home.resolve("jars"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path jar = Path.of(entry);
      if (entry.endsWith(".jar") && !jar.startsWith(Child.jar().getParent())) {
        Files.copy(jar, jars.resolve(jar.getFileName()));
      }
    }
    return home;
  }

  private Path plugInJar() throws IOException {
    Path jar = root.resolve("plug-in.jar");
    String classFile = FailsOnce.class.getName().replace('.', '/') + ".class";
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar));
        InputStream code = FailsOnce.class.getResourceAsStream("/" + classFile)) {
      out.putNextEntry(new ZipEntry(classFile));
      code.transferTo(out);
      out.putNextEntry(new ZipEntry("META-INF/services/" + Heuristic.class.getName()));
      out.write(FailsOnce.class.getName().getBytes(UTF_8));
    }
    return jar;
  }
}
