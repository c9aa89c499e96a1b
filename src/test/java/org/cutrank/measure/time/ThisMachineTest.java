package org.cutrank.measure.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cutrank.support.InputException;
import org.cutrank.support.io.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThisMachineTest {
  @ParameterizedTest
  @CsvSource({
    "11th Gen Intel(R) Core(TM) i7-1165G7 @ 2.80GHz,intel-core-i7-1165g7-8c-jdk21",
    "AMD Ryzen 7 5800X 8-Core Processor,amd-ryzen-7-5800x-8c-jdk21",
    "Apple M2 Pro,apple-m2-pro-8c-jdk21"
  })
  void namesAreReadable(String cpu, String name) {
    assertThat(ThisMachine.name(cpu, 8, 21)).isEqualTo(name);
  }

  @Test
  void eachSystemsDescriptionIsParsed() {
    assertThat(
            Processor.linux("model name\t: X  1\ncpu MHz\t\t: 812.5\n", "", "3000000\n4500000\n"))
        .isEqualTo(new Processor("X 1", "", 3_000_000_000L));
    assertThat(Processor.mac("machdep.cpu.brand_string: X\nhw.l2cachesize: 4194304\n"))
        .isEqualTo(new Processor("X", "L2 4096K", 0));
    assertThat(
            Processor.windows("  ProcessorNameString  REG_SZ  X \r\n  ~MHz  REG_DWORD  0xbb8\r\n"))
        .isEqualTo(new Processor("X", "", 3_000_000_000L));
    assertThat(Processor.configuredCaches("LEVEL1_DCACHE_SIZE  49152\nLEVEL3_CACHE_SIZE  0\n"))
        .isEqualTo("L1d 48K");
  }

  @Test
  void flagsThatCouldNameAPersonOrAPlaceAreNotStored() {
    List<String> kept = List.of("-Xmx2g", "-XX:+UseSerialGC", "-XX:UseAVX=2");
    List<String> dropped =
        List.of("-Duser.name=u", "-javaagent:a.jar", "-XX:ErrorFile=log", "-Xlog:gc:/home/u/gc");
    assertThat(ThisMachine.storableFlags(kept)).isEqualTo(kept);
    assertThat(ThisMachine.storableFlags(dropped)).isEmpty();
  }

  @Test
  void aNamesakesFolderIsLeftAlone(@TempDir Path results) throws IOException {
    Path plain = ThisMachine.folder(results, "");
    describe(ThisMachine.describe(), plain);
    assertThat(ThisMachine.folder(results, null)).isEqualTo(plain);
    describe(new Machine("other", 1, "", 0, "", "", List.of()), plain);
    assertThat(ThisMachine.folder(results, null).toString()).startsWith(plain + "-");
    assertThatThrownBy(() -> ThisMachine.folder(results, "../x"))
        .isInstanceOf(InputException.class);
  }

  @Test
  void onlyTheHeapAndTheOrderOfFlagsMayDifferWithinAFolder() {
    Machine machine = new Machine("cpu", 2, "L2", 0, "os", "jvm", List.of("-Xint", "-XX:+A"));
    Machine otherHeap =
        new Machine("cpu", 2, "L2", 0, "os", "jvm", List.of("-XX:+A", "-Xmx1g", "-Xint"));
    Machine otherFlags = new Machine("cpu", 2, "L2", 0, "os", "jvm", List.of("-Xint"));
    List<Machine> otherHardware =
        List.of(
            new Machine("other", 2, "L2", 0, "os", "jvm", machine.jvmFlags()),
            new Machine("cpu", 4, "L2", 0, "os", "jvm", machine.jvmFlags()),
            new Machine("cpu", 2, "L3", 0, "os", "jvm", machine.jvmFlags()));

    assertThat(machine.measuresLike(otherHeap)).isTrue();
    assertThat(machine.measuresLike(otherFlags)).isFalse();
    assertThat(machine.sameHardware(otherFlags)).isTrue();
    assertThat(otherHardware).noneMatch(machine::measuresLike).noneMatch(machine::sameHardware);
  }

  @Test
  void aCaptionHasTheClockRateWhereItIsKnown() {
    assertThat(new Machine("cpu", 1, "", 0, "os", "jvm", List.of()).describe())
        .isEqualTo("cpu, 1 core, os, jvm");
    assertThat(new Machine("cpu", 2, "", 2_150_000_000L, "os", "jvm", List.of()).describe())
        .isEqualTo("cpu, 2 cores, 2.15 GHz, os, jvm");
  }

  private static void describe(Machine machine, Path folder) throws IOException {
    Json.write(
        folder.resolve("machine.json"),
        MachineFile.of(machine, "e", Map.of(), Double.NaN, List.of()));
  }
}
