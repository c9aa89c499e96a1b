package org.cutrank.present.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Starts the installed browser. With both programs named, Selenium downloads nothing. */
final class Chromium {
  /** Selenium warns that it has no DevTools bindings for this browser; none are used. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private Chromium() {}

  /** Skips the calling tests, with a message, where there is no browser. */
  static ChromeDriver start(Path profile) {
    Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = onPath("chromedriver");
    String absent = "The report's browser tests are skipped: put chromium and chromedriver on PATH";
    if (browser.isEmpty() || driver.isEmpty()) {
      System.err.println(absent);
    }
    assumeTrue(browser.isPresent() && driver.isPresent(), absent);
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(browser.orElseThrow());
    options.addArguments(
        "--headless",
        "--window-size=1300,1100",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--user-data-dir=" + profile);
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(driver.orElseThrow()).build(),
        options);
  }

  static void bePhone(ChromeDriver browser) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 390, "height", 700, "deviceScaleFactor", 1, "mobile", true));
  }

  /** Asserts that each is whole on a phone's screen. */
  static void assertInView(ChromeDriver browser, WebElement... elements) {
    String whole =
        "const box = arguments[0].getBoundingClientRect();"
            + " return box.height > 0 && box.top >= 0 && box.left >= 0 && box.bottom <= 700 && box.right <= 390";
    for (WebElement element : elements) {
      assertThat(browser.executeScript(whole, element)).as(element.getTagName()).isEqualTo(true);
    }
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst();
  }
}
