package org.cutrank.measure.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutrank.measure.cuts.SampleTest.cuts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutrank.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MergeTest {
  private static final String FLAGS = "--algorithms kl,quench --sizes 20,31 --graphs 4 --runs 2";

  @TempDir Path root;

  private Path shard(String name, String flags) throws IOException {
    cuts(root.resolve(name), flags);
    return root.resolve(name);
  }

  private Cli merge(Object... inputs) {
    List<Object> args = new ArrayList<>(List.of("merge", "--out", root.resolve("merged")));
    args.addAll(List.of(inputs));
    return Cli.run(args.toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 35})
  void mergedShardsAreTheUnbrokenSample(int count) throws IOException {
    List<Path> shards = new ArrayList<>();
    for (int i = count - 1; i >= 0; i--) {
      shards.add(shard("s" + i, FLAGS + " --shard " + i + "/" + count));
    }
    assertThat(merge(shards.toArray()).exit()).isZero();
    Path whole = shard("whole", FLAGS);
    for (String file : List.of("cuts.csv", "sample.json")) {
      assertThat(root.resolve("merged").resolve(file)).hasSameBinaryContentAs(whole.resolve(file));
    }
  }

  @Test
  void everyRunIsInOneShardAndLoadsAreEven() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int count = 1 + random.nextInt(40);
      List<RunBlock> quotas =
          IntStream.range(0, 5)
              .mapToObj(n -> new RunBlock("a", n, n, 1 + random.nextInt(60), 1 + random.nextInt(9)))
              .toList();
      for (RunBlock quota : quotas) {
        BitSet all = new BitSet();
        for (int index = 0; index < count; index++) {
          BitSet share = new Shard(index, count).share(quotas).get(quota);
          assertThat(share.intersects(all)).isFalse();
          assertThat(share.cardinality() - quota.totalRuns() / count).isBetween(0, 1);
          all.or(share);
        }
        assertThat(all.nextClearBit(0)).isEqualTo(all.length()).isEqualTo(quota.totalRuns());
      }
    }
  }

  @Test
  void missingRepeatedAndUnfinishedShardsAreNamed() throws IOException {
    Path first = shard("a", FLAGS + " --shard 0/4");
    Path again = shard("b", FLAGS + " --shard 0/4");
    Path torn = shard("c", FLAGS + " --shard 2/4");
    Files.writeString(torn.resolve("cuts.csv"), Files.readString(torn.resolve("cuts.csv")).strip());
    String[] named = {
      "shards 1/4, 3/4 are missing", "0/4 is repeated", "(shard 2/4) is unfinished"
    };

    Cli refused = merge(first, again, torn);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(named);
    assertThat(root.resolve("merged")).doesNotExist();

    assertThat(merge(first, again, torn, "--partial").err()).contains(named);
    assertThat(SampleTest.sample(root.resolve("merged"), FLAGS).out()).contains("17 of them new");
    assertThat(root.resolve("merged/cuts.csv")).hasContent(cuts(root.resolve("whole"), FLAGS));
  }

  @ParameterizedTest
  @CsvSource({
    "--shard 1/2 --seed 5,seed 5",
    "--shard 1/2 --degree 3,degree=3",
    "--shard 1/3,one split",
    "--shard 1/2 --sizes 12,same flags"
  })
  void aMismatchedShardIsRefusedEvenInAPartialMerge(String flags, String cause) throws IOException {
    Path odd = shard("odd", FLAGS + " " + flags);
    Cli result = merge(shard("a", FLAGS + " --shard 0/2"), odd, "--partial");
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(odd.toString(), cause);
  }

  @Test
  void wholeFoldersAddToWhatTheTargetHolds() throws IOException {
    shard("merged", FLAGS.replace("kl,quench", "kl"));
    merge(shard("other", FLAGS.replace("kl,quench", "quench")));
    assertThat(root.resolve("merged/cuts.csv")).hasContent(cuts(root.resolve("whole"), FLAGS));
    assertThat(SampleFile.read(root.resolve("merged")).orElseThrow().algorithms())
        .containsOnlyKeys("kl", "quench");
  }

  @Test
  void theCommandInTheMessageFinishesAShardOfAnotherPlan() throws IOException {
    Path earlier = shard("a", FLAGS + " --seed 4 --shard 0/2");
    Path later = shard("b", "--algorithms kl --sizes 20 --graphs 1 --runs 2 --seed 4 --shard 1/2");
    String message = merge(earlier, later).err();
    Cli.succeed(
        (Object[]) message.substring(message.indexOf("sample --plan-of")).strip().split(" "));
    assertThat(merge(earlier, later).exit()).isZero();
    assertThat(root.resolve("merged/cuts.csv"))
        .hasContent(cuts(root.resolve("whole"), FLAGS + " --seed 4"));
    assertThat(Cli.run("sample", "--plan-of", earlier, "--runs", 3, "--out", later).err())
        .contains("--plan-of sets");
  }
}
