package org.cutrank.measure.time;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the operating system tells of the processor. Whatever it will not tell is left empty. */
record Processor(String model, String caches, long clockHertz) {
  private static final Path LINUX_CPU = Path.of("/sys/devices/system/cpu/cpu0");
  private static final String NUMBER = "(\\d+\\.?\\d*)";

  static Processor detect() {
    String os = System.getProperty("os.name");
    if (os.startsWith("Mac")) {
      return mac(output("sysctl", "machdep.cpu.brand_string", "hw"));
    } else if (os.startsWith("Windows")) {
      return windows(
          output("reg", "query", "HKLM\\HARDWARE\\DESCRIPTION\\System\\CentralProcessor\\0"));
    }
    String info = text(Path.of("/proc/cpuinfo"));
    // On ARM the kernel gives only a part number, which lscpu turns into a name.
    String named = info.contains("model name") ? info : info + output("lscpu");
    Path rates = LINUX_CPU.resolve("cpufreq");
    String kHz = text(rates.resolve("base_frequency")) + text(rates.resolve("cpuinfo_max_freq"));
    return linux(named, linuxCaches(), kHz);
  }

  /** The frequencies are the base and the highest in kHz, a line each, where known. */
  static Processor linux(String info, String caches, String frequencies) {
    String model = model(info, "(?i)^model name\\s*:(.+)");
    double hertz =
        number(model, "@ *" + NUMBER + " *GHz", 1e9)
            .or(() -> number(frequencies, NUMBER, 1e3))
            .or(() -> number(info, "^cpu MHz\\s*: *" + NUMBER, 1e6))
            .orElse(0.0);
    return new Processor(model, caches, Math.round(hertz / 1e6) * 1_000_000);
  }

  static Processor mac(String sysctl) {
    return new Processor(
        model(sysctl, "^machdep.cpu.brand_string:(.+)"),
        caches(sysctl, "^hw.l1dcachesize: ", "^hw.l2cachesize: ", "^hw.l3cachesize: "),
        number(sysctl, "^hw.cpufrequency: " + NUMBER, 1).orElse(0.0).longValue());
  }

  static Processor windows(String registry) {
    String model = model(registry, "ProcessorNameString\\s+REG_SZ(.+)");
    String megahertz = find(registry, "~MHz\\s+REG_DWORD\\s+(0x\\p{XDigit}+)").orElse("0");
    return new Processor(model, "", Long.decode(megahertz) * 1_000_000);
  }

  private static String linuxCaches() {
    List<String> caches = new ArrayList<>();
    for (int i = 0; Files.isDirectory(LINUX_CPU.resolve("cache/index" + i)); i++) {
      Path cache = LINUX_CPU.resolve("cache/index" + i);
      String type = text(cache.resolve("type")).strip();
      String size = text(cache.resolve("size")).strip();
      if (!type.equals("Instruction") && !size.isEmpty()) {
        String level = text(cache.resolve("level")).strip();
        caches.add("L" + level + (type.equals("Data") ? "d " : " ") + size);
      }
    }
    return caches.isEmpty() ? configuredCaches(output("getconf", "-a")) : String.join(", ", caches);
  }

  /** Virtual machines may hide the caches from the kernel, but not from the C library. */
  static String configuredCaches(String getconf) {
    return caches(getconf, "^LEVEL1_DCACHE_SIZE +", "^LEVEL2_CACHE_SIZE +", "^LEVEL3_CACHE_SIZE +");
  }

  /** Finds the size in bytes that follows each level's key. */
  private static String caches(String text, String... keys) {
    List<String> caches = new ArrayList<>();
    for (int i = 0; i < keys.length; i++) {
      String level = List.of("L1d ", "L2 ", "L3 ").get(i);
      number(text, keys[i] + NUMBER, 1.0 / 1024)
          .filter(size -> size > 0)
          .ifPresent(size -> caches.add(level + Math.round(size) + "K"));
    }
    return String.join(", ", caches);
  }

  private static String model(String text, String pattern) {
    return find(text, pattern)
        .map(model -> model.strip().replaceAll("\\s+", " "))
        .orElse(System.getProperty("os.arch"));
  }

  private static Optional<Double> number(String text, String pattern, double unit) {
    return find(text, pattern).map(digits -> Double.parseDouble(digits) * unit);
  }

  private static Optional<String> find(String text, String pattern) {
    Matcher matcher = Pattern.compile(pattern, Pattern.MULTILINE).matcher(text);
    return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
  }

  private static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException unavailable) {
      return "";
    }
  }

  private static String output(String... command) {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("LC_ALL", "C");
    try (InputStream in = builder.start().getInputStream()) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException unavailable) {
      return "";
    }
  }
}
