package org.cutrank.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RankFlagsTest {
  @TempDir Path folder;

  private Cli rank(String flags, Object... source) {
    return Cli.run(
        Stream.of(new Object[] {"rank"}, source, flags.split(" ")).flatMap(Stream::of).toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--imbalance=3%",
        "--runs=3",
        "--total-time=1s",
        "--seed=2",
        "--format=metis",
        "--unweighted",
        "--no-header",
        "--member=x",
        "--timeout=1s",
        "--units=cycles",
        "--time-range=1,2",
        "--team=a",
        "--clock=3"
      })
  void aFlagWithoutEffectIsNamed(String flag) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("t.csv"), "algorithm,instance,cost,seconds\na,x,1,1\na,x,2,1\n");
    Cli plain = rank("--at=1 --encoding=utf-8", "--results", table);
    Cli flagged = rank("--at=1 " + flag, "--results", table);

    assertThat(plain.err()).doesNotContain("no effect");
    assertThat(flagged.err()).contains("warning: " + flag.split("=", 2)[0] + " has no effect");
    assertThat(flagged.out()).isEqualTo(plain.out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--time-range=oops",
        "--time-range=2,1",
        "--size-range=9",
        "--size-range=100,200",
        "--at=x",
        "--at=500,1",
        "--target=x",
        "--curves=500",
        "--margin=2",
        "--units=nobody",
        "--team=nobody",
        "--finishers=nobody",
        "--relative --baseline=nobody",
        "--units=cycles --clock=-1"
      })
  void aMistakeIsRefusedBeforeAnythingIsMeasured(String flags) {
    Path graph = folder.resolve("g");
    Cli.succeed("generate", "--n=20", "--output", graph);

    assertThat(
            rank(
                    flags,
                    "--graph",
                    graph,
                    "--algorithms=kl",
                    "--runs=2",
                    "--out",
                    folder.resolve("out"))
                .exit())
        .isEqualTo(2);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3% | 0.03 | 0.03",
        "2,5 % | 0.025 | 0.025",
        "0.5% | 0.005 | 0.005",
        "0 | 0 | 0",
        "0.03 | 0.03 |",
        "1e-3 | 0.001 |",
        "10 | | 0.1",
        "150% | | 1.5",
        "-1% | |",
        "x | |"
      })
  void aShareIsReadOnlyWhereItIsUnambiguous(String text, Double fraction, Double percentage) {
    assertThat(read(new Converters.Fraction(), text)).isEqualTo(fraction);
    assertThat(read(new Converters.Percentage(), text)).isEqualTo(percentage);
  }

  private static Double read(picocli.CommandLine.ITypeConverter<Double> converter, String text) {
    try {
      return converter.convert(text);
    } catch (Exception refused) {
      return null;
    }
  }
}
