package org.cutrank.rank.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cutrank.rank.input.Dataset.NamedInstance;
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.Sample;
import org.cutrank.support.InputException;
import org.cutrank.support.io.TextEncoding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables here, "~" ends a line and "&" a file. Flags are "c:", "w:" or "v:" and a value. */
class TableLoaderTest {
  private static final String HEADER = "algorithm,instance,cost,seconds";

  @TempDir Path folder;

  private Dataset read(String tables, String... flags) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String table : tables.split("&", -1)) {
      files.add(
          Files.writeString(folder.resolve("t" + files.size() + ".csv"), table.replace('~', '\n')));
    }
    return TableLoader.read(
        new TableRequest(
            files,
            values(flags, "c:"),
            values(flags, "w:"),
            values(flags, "v:"),
            false,
            TextEncoding.DETECTED),
        Grouping.AS_SET);
  }

  private static List<String> values(String[] flags, String kind) {
    return Stream.of(flags)
        .filter(f -> f != null && f.startsWith(kind))
        .map(f -> f.substring(2))
        .toList();
  }

  /** Sums up algorithm a on the first instance: runs, valid runs, best cost, mean seconds. */
  private static String summary(Dataset table) {
    Sample runs = table.runs().attempts("a", 1).orElseThrow();
    return "%s %s %s %s"
        .formatted(
            runs.attempts(0),
            runs.histogram(0).runs(),
            runs.histogram(0).min(),
            (float) runs.meanSeconds(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Solver,Problem,Objective,Time (ms)~a,x,50,2000           |
          method,file,length,runtimeMicros~a,x,50,2e6              |
          algo,graph,cut,wall_time,CPU time [s]~a,x,50,9,2         |
          algorithm,graph,objective,cut,totalPartitionTime~a,x,km1,50,2 |
          algorithm,instance,cost,time~a,x,50,0:00:02              |
          algorithm,instance,cost,time~a,x,50,0m2.000s             |
          algorithm,instance,cost,cpus,time~a,x,50,8,2             |
          algorithm,instance,cost,Fitness,seconds~a,x,1,50,2       | c:cost=fitness
          algorithm,instance,cost,Dauer in ms~a,x,50,2000          | c:seconds=Dauer in ms
          Name,file,cost,seconds~a,x,50,2                          | c:algorithm=Name
          algorithm,instance,cost,seconds,k~a,x,50,2,2.0~a,x,9,1,4 | w:K=2
          """)
  void headingsAndUnitsAreUnderstood(String table, String flag) throws IOException {
    assertThat(summary(read(table, flag))).isEqualTo("1 1 50.0 2.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          note              | ,       | NA,4
          note              | ,       | ,4
          note              | ,       | TIMEOUT,4
          note              | ,       | inf,4
          note              | ,       | -1,4
          note              | ,       | 2147483647,4
          note              | ,       | 2.14748e+09,4
          note              | ,       | 9223372036854775807,4
          note              | ,       | 1.7976931348623157e308,4
          status            | ,ok     | 0,4,infeasible
          status            | ,ok     | 0,4,diverged
          status            | ,       | 0,4,diverged
          Status            | ,OPTIMAL| 0,4,TIME_LIMIT
          status            | ,best   | 0,4,out of memory
          exit_code         | ,0      | 0,4,1
          failed            | ,no     | 0,4,yes
          timeout           | ,0      | 0,4,1
          feasible          | ,True   | 0,4,False
          imbalance,epsilon | ,0.030000000000000027,0.03 | 0,4,0.031,0.03
          """)
  void aFailedRunSpendsItsTimeAndGivesNoResult(String headings, String valid, String failed)
      throws IOException {
    String header = HEADER + "," + headings;
    String good = "~a,x,50,2" + valid;
    String bad = "~a,x," + failed;
    assertThat(summary(read(header + bad + good))).isEqualTo("2 1 50.0 3.0");
    Dataset table = read(header + good + bad);
    assertThat(summary(table)).isEqualTo("2 1 50.0 3.0");
    assertThat(table.remarks().notes())
        .anyMatch(note -> note.matches("1 failed run .*t0.csv, line 3.*"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2147483647,2147483647", "NA,NA", "NA,", "NA,-1", "7,>60", "7,timeout"})
  void aFailureWithoutATimeIsChargedTheLongestRunOnItsInstance(String failed) throws IOException {
    String table = HEADER + "~a,x," + failed + "~a,x,50,1~a,x,60,4~a,y,60,99";
    assertThat(summary(read(table))).isEqualTo("3 2 50.0 3.0");
  }

  @Test
  void whatOnlyLooksLikeAFailureIsAResult() throws IOException {
    assertThat(summary(read(HEADER + ",timeout~a,x,50,1,1~a,x,60,1,1"))).isEqualTo("2 2 50.0 1.0");
    assertThat(summary(read(HEADER + "~a,x,-1,1~a,x,-3,1~a,x,60,1"))).isEqualTo("3 3 -3.0 1.0");
    String statuses = HEADER + ",status~a,x,50,1,stalled~a,x,60,1,stopped";
    assertThat(summary(read(statuses))).isEqualTo("2 2 50.0 1.0");
    assertThat(read(statuses).remarks().warnings())
        .singleElement()
        .asString()
        .contains("--valid-status");
    assertThat(summary(read(statuses, "v:stopped"))).isEqualTo("2 1 60.0 1.0");
    assertThat(summary(read(HEADER + ",failed~a,x,5,1,yes", "c:status=none")))
        .isEqualTo("1 1 5.0 1.0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,Total,9,9,",
        "a,Geo. mean,9,9,",
        "Average,x,9,9,",
        "a Total,,9,9,",
        "Sum,,,9,",
        "a,x,9,9,mean"
      })
  void summaryRowsAreSkippedWithANote(String row) throws IOException {
    Dataset table = read(HEADER + ",seed~a,x,50,2,1~best,x,40,2,1~" + row);
    assertThat(table.runs().algorithms()).containsExactly("a", "best");
    assertThat(table.instances()).hasSize(1);
    assertThat(summary(table)).isEqualTo("1 1 50.0 2.0");
    assertThat(table.remarks().notes())
        .anyMatch(note -> note.matches("skipped 1 summary row.*line 4.*"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          g/x.1.graph x.2.graph         | C:\\g\\x.1.graph.hgr x.2.MTX.gz | x.1 x.2
          p/small/x.gr p/large/x.gr y.gr | q/large/x.gr q/small/x.gr q/y  | small/x large/x y
          x.cnf x.mtx                   | d/x.mtx d/x.cnf                 | x.cnf x.mtx
          """)
  void anInstanceIsOneWhateverItsFolderOrSuffix(String ofA, String ofB, String names)
      throws IOException {
    Dataset table = read(HEADER + rows("a", ofA) + "&" + HEADER + rows("b", ofB));
    assertThat(table.instances()).extracting(NamedInstance::name).containsExactly(names.split(" "));
    assertThat(table.runs().samplesAt(1)).allMatch(s -> s.graphs() == table.instances().size());
  }

  private static String rows(String algorithm, String instances) {
    return String.join(
        "", Stream.of(instances.split(" ")).map(i -> "~" + algorithm + "," + i + ",1,1").toList());
  }

  @Test
  void filesMayDifferInHeadingsAndNameTheirAlgorithm() throws IOException {
    Dataset table = read("n,algorithm,instance,cost,seconds~5,a,x,1,2&graph;cut;ms~x;1;500");
    assertThat(table.runs().algorithms()).containsExactly("a", "t1");
    assertThat(table.ranker().seconds("t1", Runs.NO_SIZE)).isEqualTo(0.5);
    assertThat(table.instances()).hasSize(1);
  }

  /**
   * Ten instances with six runs each; the last column alternates, and adds its effect to the cost.
   */
  private static String withColumn(String heading, double effect) {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder(HEADER + "," + heading);
    for (int row = 0; row < 60; row++) {
      double cost = 100 + random.nextGaussian() + effect * (row % 2);
      table.append("~a,x" + row / 6 + "," + cost + ",1," + (2 + row % 2));
    }
    return table.toString();
  }

  @Test
  void aColumnThatHidesSettingsIsNamed() throws IOException {
    assertThatThrownBy(() -> read(withColumn("k", 50)))
        .hasMessageContainingAll("'k'", "--where k=2");
    assertThat(read(withColumn("k", 50), "w:k=3").remarks().warnings()).isEmpty();
    assertThat(read(withColumn("k", 50), "c:instance=instance+k").instances()).hasSize(20);
    assertThat(read(withColumn("depth", 5)).remarks().warnings())
        .singleElement()
        .asString()
        .contains("--where depth=2");
    assertThat(read(withColumn("depth", 5), "c:algorithm=algorithm+depth").runs().algorithms())
        .containsExactly("a/2", "a/3");
    assertThat(read(withColumn("host", 0)).remarks().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ~a,x,12o,1                     |               | line 2: column 'cost' is '12o'
          ~a,x,１２,1                    |               | not a number
          ~a,x,12,                       |               | line 2: column 'seconds' is empty
          ~a,x,12,-1                     |               | negative
          ~a,x,12,0                      |               | finer clock
          ~a,x,NA,1                      |               | no run is valid
          ,status~a,x,1,1,0~a,x,1,1,1    |               | --valid-status
          ~a,x,1,1                       | c:cost=cots   | 'cots', but the headings are
          ~a,x,1,1                       | c:price=cost  | the roles are
          ~a,x,1,1                       | w:k=2         | 'k', but the headings are
          ,k~a,x,1,1,4                   | w:k=2         | never '2', but '4'
          ~a,x,1,1&solver,graph,y,time   |               | t1.csv, line 1: no column 'cost'
          ,run~a,x,1,1,7&solver,graph,cut,time,run~a,x,1,1,7 | | t0.csv, line 2
          """)
  void aFaultIsNamed(String rest, String flag, String message) {
    assertThatThrownBy(() -> read(HEADER + rest, flag))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"1:02:03, 3723", "2:03.5, 123.5", "0m0.000s, 0", "0ms, 0", "0:00, 0", "1h2m3s, 3723"})
  void aSpelledTimeIsReadInFull(String time, float seconds) throws IOException {
    assertThat(summary(read(HEADER + "~a,x,50," + time + "~a,y,50,1")))
        .isEqualTo("1 1 50.0 " + seconds);
  }

  @ParameterizedTest
  @CsvSource({"x, large/x", "large/x, x", "x, x.graph", "7, b/7"})
  void aBareNameAndItsNamesakeAreTwoInstancesUnlessTwoAlgorithmsSpellOne(String one, String other)
      throws IOException {
    assertThat(read(HEADER + "~a,%s,10,1~a,%s,1000,1".formatted(one, other)).instances())
        .hasSize(2);
    assertThat(read(HEADER + "~a,%s,10,1~b,%s,11,1".formatted(one, other)).instances()).hasSize(1);
  }
}
