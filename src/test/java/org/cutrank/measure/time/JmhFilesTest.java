package org.cutrank.measure.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.cutrank.support.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JmhFilesTest {
  private static final String KL = "'algorithm':'kl','n':'100'";
  private static final String HEADER =
      "Benchmark,Mode,Threads,Samples,Score,Score Error (99.9%),Unit,Param: algorithm,Param: n\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "avgt,ns/op,1,4e-9", "avgt,us/op,1,4e-6", "avgt,µs/op,1,4e-6", "sample,ms/op,1,4e-3",
    "ss,s/op,1,4", "avgt,min/op,1,240", "avgt,hr/op,1,14400", "avgt,day/op,1,345600",
    "thrpt,ops/s,1,0.25", "thrpt,ops/ms,1,0.25e-3", "thrpt,ops/min,1,15", "thrpt,ops/s,8,2",
    "avgt,s/op,8,4", "thrpt,ops/msec,1,0.25e-3", "ss,ms,1,4e-3"
  })
  void everyModeAndUnitBecomesSecondsPerOperation(
      String mode, String unit, int threads, double seconds) throws IOException {
    String metric = "'score':4,'scoreError':'NaN','scoreUnit':'" + unit + "'";
    String json = result(mode, KL, metric, "").replace("'threads':1", "'threads':" + threads);
    String csv = HEADER + "b," + mode + "," + threads + ",1,4.000000,NaN," + unit + ",kl,100";
    for (String text : new String[] {"[" + json + "]", csv}) {
      Timing timing = only(text);
      assertThat(timing.cpuSeconds()).isCloseTo(seconds, withinPercentage(1e-9));
      assertThat(timing.wallOnly()).isTrue();
      assertThat(timing.hasError()).isFalse();
    }
  }

  @Test
  void cpuTimeIsTheCountersQuotientAndItsErrorLiesBetweenForks() throws IOException {
    String counters =
        "'cpuNanos':{'rawData':[[1000,3000],[6000,6000]]},'runs':{'rawData':[[10,10],[10,20]]},"
            + "'allocatedBytes':{'rawData':[[80,80],[80,160]]}";
    String metric = "'score':500,'scoreUnit':'ns/op','rawData':[[500,500],[500,500]]";
    Timing timing = only("[" + result("avgt", KL, metric, counters) + "]");
    assertThat(timing.cpuSeconds()).isCloseTo(300e-9, withinPercentage(1e-9));
    assertThat(timing.standardError()).isCloseTo(100e-9, withinPercentage(1e-9));
    assertThat(timing.read().wallSeconds()).isCloseTo(500e-9, withinPercentage(1e-9));
    assertThat(timing.degreesOfFreedom()).isEqualTo(1);
    assertThat(timing.read().allocatedBytes()).isEqualTo(8);
    assertThat(timing.wallOnly()).isFalse();
  }

  @Test
  void aHistogramsBinsAreWeightedByTheirCounts() throws IOException {
    String metric = "'score':3,'scoreUnit':'s/op','rawDataHistogram':[[[[1,3],[5,1]]],[[[4,9]]]]";
    Timing timing = only("[" + result("sample", KL, metric, "") + "]");
    assertThat(timing.standardError()).isCloseTo(1, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {",", ";", "\t"})
  void aGermanTableGivesCpuTimeAndError(String delimiter) throws IOException {
    String table =
        """
        "Benchmark"|"Mode"|"Threads"|"Samples"|"Score"|"Score Error (99,9%)"|"Unit"|"Param: N"|"Param: algorithm"
        "b.run"|"avgt"|1|5|"2,500"|"0,861030"|"us/op"|100|kl
        "b.run:cpuNanos"|"avgt"|1|5|"4000,000000"|NaN|"#"|100|kl
        "b.run:·gc.count"|"avgt"|1|5|"0,000000"|NaN|"counts"|100|kl
        "b.run:runs"|"avgt"|1|5|"2,000000"|NaN|"#"|100|kl
        """;
    Timing timing = only(table.replace("|", delimiter));
    assertThat(timing.cpuSeconds()).isCloseTo(2e-6, withinPercentage(1e-9));
    assertThat(timing.read().wallSeconds()).isCloseTo(2.5e-6, withinPercentage(1e-9));
    // Student's quantile for 99.9% and four degrees of freedom is 8.6103.
    assertThat(timing.relativeError()).isCloseTo(0.04, withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ar-EG", "fa-IR", "mr-IN", "my-MM", "th-TH-u-nu-thai", "de-CH", "sv-SE"})
  void aTableReadsInTheDigitsOfAnyLocale(String tag) throws IOException {
    String row =
        String.format(
            Locale.forLanguageTag(tag),
            "b,thrpt,%d,%d,'%f','%f',ops/s,kl,100",
            2,
            5,
            1234.5,
            86.103);
    Timing timing = only(HEADER + row);
    assertThat(timing.cpuSeconds()).isCloseTo(2 / 1234.5, withinPercentage(1e-9));
    assertThat(timing.relativeError()).isCloseTo(10 / 1234.5, withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "[INFO] ", "[\u001b[1;34mINFO\u001b[m]\u00a0", "2024-05-01T10:00:00.1Z "})
  void theConsolesTableReadsWithinALog(String margin) throws IOException {
    String log =
        """
        # JMH version: 1.37
        # Run complete. Total time: 00:00:09

        Benchmark            (algorithm)  (kind)  (n)  Mode  Cnt   Score    Error   Units
        B.run                     my own     N/A  100  avgt    5   2,500 ?  0,861   us/op
        B.run:gc.count            my own     N/A  100  avgt    5     ≈ 0           counts
        B.run                         kl       a  200    ss        7.000            ms/op
        B.run                         kl       a  300  avgt    5  ≈ 10⁻⁷             s/op
        BUILD SUCCESS
        """;
    Timings timings = read(log.replaceAll("(?m)^", margin));
    Timing own = timings.find("my own", 100).orElseThrow();
    assertThat(own.cpuSeconds()).isCloseTo(2.5e-6, withinPercentage(1e-9));
    assertThat(own.relativeError()).isCloseTo(0.04, withinPercentage(0.1));
    assertThat(timings.series("kl")).extracting(Timing::cpuSeconds).containsExactly(7e-3);
    assertThat(timings.notes()).singleElement().asString().contains("line 8", "-tu ns");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "NaN", "Infinity", "-1"})
  void aResultWithoutATimeIsSkippedWithAWarning(String score) throws IOException {
    String good = result("avgt", KL, "'score':4,'scoreUnit':'s/op'", "");
    String json =
        "[" + good.replace(":4", ":'" + score + "'").replace("100", "50") + "," + good + "]";
    String csv = HEADER + "b,avgt,1,1," + score + ",NaN,s/op,kl,50\nb,avgt,1,1,4,NaN,s/op,kl,100";
    for (String text : new String[] {json, csv}) {
      assertThat(only(text).cpuSeconds()).isEqualTo(4);
      assertThat(read(text).warnings()).anyMatch(line -> line.matches("skipped.*(t 1|e 2): .*"));
    }
  }

  @Test
  void aScoreRoundedToOneDigitHasThatError() throws IOException {
    Timings timings = read(HEADER + "b,avgt,1,5,0.000002,0.000000,s/op,kl,100\nTotal,,,,0.000002");
    assertThat(timings.cells().get(0).standardError()).isCloseTo(0.289e-6, withinPercentage(1));
    assertThat(String.join("\n", timings.notes())).contains("is rounded", "skipped 'Total'");
  }

  @ParameterizedTest
  @CsvSource({"avgt,ns/op,40", "ss,ns/op,40", "thrpt,ops/ns,0.025"})
  void bothClocksAreOfOneRunOfABatch(String mode, String unit, double score) throws IOException {
    String metric = "'score':%1$s,'scoreUnit':'%2$s','rawData':[[%1$s]]".formatted(score, unit);
    String json =
        result(mode, KL, metric, "'cpuNanos':{'rawData':[[60]]},'runs':{'rawData':[[20]]}");
    Timing timing = only("[" + json.replace("'threads':1", "'measurementBatchSize':10") + "]");
    assertThat(timing.cpuSeconds()).isCloseTo(3e-9, withinPercentage(1e-9));
    assertThat(timing.read().wallSeconds()).isCloseTo(4e-9, withinPercentage(1e-9));
  }

  @Test
  void ofSeveralModesTheAverageTimeIsRanked() throws IOException {
    String rows =
        "b,ss,1,1,9,NaN,s/op,kl,100\nb,avgt,1,1,2,NaN,s/op,kl,100\nb,thrpt,1,1,1,NaN,ops/s,kl,100";
    assertThat(only(HEADER + rows).cpuSeconds()).isEqualTo(2);
  }

  @Test
  void whatCannotBeRankedIsRefusedWithItsCause() {
    String metric = "'score':4,'scoreUnit':'s/op'";
    refuse("[]", "JMH wrote no results");
    refuse("", "JMH wrote no results");
    refuse(" \r\n", "JMH wrote no results");
    refuse(HEADER, "JMH wrote no results");
    refuse("# JMH version: 1.37\nIteration 1: 4 ns/op", "-rf json");
    refuse("Benchmark Mode Cnt Score Error Units\nb avgt 5 4.0", "line 2: is no whole row");
    refuse("Benchmark Mode Cnt Score Error Units\n".repeat(2), "second table");
    refuse("\n\n[{]", "line 3");
    refuse("{}", "not JMH's JSON");
    refuse("[{'benchmark':'b'", "not valid JSON");
    refuse("[" + result("avgt", "'x':'1'", metric, "") + "]", "'algorithm' and 'n'");
    refuse(
        "[%s,%s]"
            .formatted(
                result("avgt", KL + ",'ensemble':'a'", metric, ""),
                result("avgt", KL + ",'ensemble':'b'", metric, "")),
        "mixes the ensembles");
    refuse(HEADER + "b,avgt,1,1,0.000000,NaN,s/op,kl,100", "line 2: the score of b is 0");
    refuse(HEADER + "b,avgt,1,1,4,NaN,B/op,kl,100", "neither a time");
    refuse(HEADER + "b,avgt,1,1,4,NaN,s/op,kl,100\nc,avgt,1,1,4,NaN,s/op,kl,100", "twice");
    refuse(HEADER + "b,avgt,1,1,4", "line 2");
  }

  @Test
  void warningsNameWallTimeABusyMachineAWideErrorAndDrift() throws IOException {
    assertThat(warnings("[100,101,99,100,100]", 100))
        .contains("drift is not cancelled")
        .hasLineCount(1);
    assertThat(warnings("[100,101,99,100,100]", 200)).contains("under 80% of wall time for kl");
    assertThat(warnings("[100,201,59,180,60]", 120))
        .contains("standard error")
        .doesNotContain("drifts");
    assertThat(warnings("[120,110,101,90,80]", 100)).contains("drifts");
    assertThat(read(HEADER + "b,avgt,1,1,4,NaN,s/op,kl,100").warnings())
        .singleElement()
        .asString()
        .contains("wall time only");
  }

  private String warnings(String cpuNanos, int wallNanos) throws IOException {
    String counters = "'cpuNanos':{'rawData':[" + cpuNanos + "]},'runs':{'rawData':[[1,1,1,1,1]]}";
    String metric =
        "'score':W,'scoreUnit':'ns/op','rawData':[[W,W,W,W,W]]"
            .replace("W", Integer.toString(wallNanos));
    return String.join("\n", read("[" + result("avgt", KL, metric, counters) + "]").warnings());
  }

  private static String result(String mode, String params, String metric, String secondary) {
    return "{'benchmark':'b','mode':'%s','threads':1,'params':{%s},'primaryMetric':{%s},'secondaryMetrics':{%s}}"
        .formatted(mode, params, metric, secondary);
  }

  private void refuse(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  private Timing only(String text) throws IOException {
    Timings timings = read(text);
    assertThat(timings.cells()).hasSize(1);
    return timings.find("kl", 100).orElseThrow();
  }

  private Timings read(String text) throws IOException {
    return TimingFiles.read(Files.writeString(folder.resolve("result"), text.replace('\'', '"')));
  }
}
