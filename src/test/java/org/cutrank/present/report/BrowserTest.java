package org.cutrank.present.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cutrank.cli.Cli;
import org.cutrank.measure.time.TimingFiles;
import org.cutrank.present.diagram.AxisRanges;
import org.cutrank.rank.input.CutsLoader;
import org.cutrank.support.io.Json;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;

/** Drives the page in headless Chromium. */
class BrowserTest {
  private static final Pattern WHERE = Pattern.compile("N = (\\d+), τ = (\\S+) s");

  @TempDir static Path folder;
  private static ChromeDriver browser;
  private static MadeUpStudy study;
  private static AxisRanges frame;
  private static String address;

  @BeforeAll
  static void writeThePage() throws IOException {
    browser = Chromium.start(folder.resolve("profile"));
    study = MadeUpStudy.write(folder, 20, 50, 200, 1000);
    frame =
        AxisRanges.around(
            CutsLoader.read(study.cuts()).timedBy(TimingFiles.read(study.timings())).ranker());
    Path page = folder.resolve("page.html");
    Cli.succeed("report", "--cuts", study.cuts(), "--timings", study.timings(), "--out", page);
    address = page.toUri().toString();
    browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.quit();
    }
  }

  @BeforeEach
  void open() {
    browser.get("about:blank");
    browser.manage().logs().get("performance");
    browser.get(address);
    browser.findElement(By.cssSelector("#ranking td"));
  }

  @AfterEach
  void thePageLoadedNothingAndLoggedNothing() {
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    List<String> requests =
        browser.manage().logs().get("performance").getAll().stream()
            .map(entry -> Json.parse(entry.getMessage(), "log").path("message"))
            .filter(message -> message.path("method").asText().equals("Network.requestWillBeSent"))
            .map(message -> message.at("/params/request/url").asText())
            .filter(url -> !url.startsWith("data:"))
            .toList();
    assertThat(requests).containsExactly(address);
  }

  @ParameterizedTest
  @ValueSource(strings = {"advised", "gaussian", "empirical"})
  void theRankingUnderThePointerIsThatOfRankAt(String model) {
    browser.findElement(By.cssSelector("input[value=" + model + "]")).click();
    assertThat(browser.findElements(By.cssSelector("[data-model]")))
        .filteredOn(WebElement::isDisplayed)
        .singleElement()
        .satisfies(shown -> assertThat(shown.getText()).containsIgnoringCase(model + " model"));
    for (double[] place : new double[][] {{0.9, 0.03}, {0.05, 0.45}, {0.5, 0.7}, {0.95, 0.95}}) {
      moveTo(new Actions(browser, Duration.ZERO), place[0], place[1]).perform();
      assertPointIsNear(place[0], place[1]);
      assertShowsRankAt(model);
    }
  }

  @Test
  void keysTapsAndClicksSetThePoint() {
    int before = Integer.parseInt(where().group(1));
    plane().sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_UP);
    assertThat(Integer.parseInt(where().group(1))).isGreaterThan(before);
    browser.findElement(By.id("time")).sendKeys(Keys.END);
    assertThat(Double.parseDouble(where().group(2)))
        .isCloseTo(frame.maxTime(), withinPercentage(1));
    assertShowsRankAt("advised");

    Actions finger =
        new Actions(browser, Duration.ZERO).setActivePointer(PointerInput.Kind.TOUCH, "finger");
    moveTo(finger, 0.2, 0.6).click().perform();
    assertPointIsNear(0.2, 0.6);

    moveTo(moveTo(new Actions(browser, Duration.ZERO), 0.7, 0.8).click(), 0.1, 0.1).perform();
    assertPointIsNear(0.7, 0.8);
  }

  @Test
  void onAPhoneTheVerdictAndTheDiagramAreOnTheFirstScreenAndATapsAnswerIsInView() {
    try {
      Chromium.bePhone(browser);
      Chromium.assertInView(browser, browser.findElement(By.id("where")), plane());
      String before = browser.findElement(By.id("where")).getText();

      browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", plane());
      Actions finger =
          new Actions(browser, Duration.ZERO).setActivePointer(PointerInput.Kind.TOUCH, "finger");
      moveTo(finger, 0.2, 0.6).click().perform();

      assertThat(browser.findElement(By.id("where")).getText()).isNotEqualTo(before);
      Chromium.assertInView(browser, browser.findElement(By.id("where")));
    } finally {
      browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  @Test
  void aSetsPageAnswersOnAPhonesFirstScreenAndAtEveryPositionOfItsSlider() throws IOException {
    StringBuilder runs = new StringBuilder("algorithm,instance,cost,seconds\n");
    for (int i = 0; i < 120; i++) {
      runs.append(
          "quick,g%s,%s,0.01\nslow,g%1$s,%s,1\n".formatted(i % 10, 120 + i % 7, 100 + i % 3));
    }
    Path table = Files.writeString(folder.resolve("set.csv"), runs);
    Cli.succeed("rank", "--results", table, "--relative", "--out", folder.resolve("set"));
    String page = browser.getWindowHandle();
    try {
      browser.switchTo().newWindow(WindowType.TAB);
      Chromium.bePhone(browser);
      browser.get(folder.resolve("set/report.html").toUri().toString());
      WebElement slider = browser.findElement(By.id("position"));
      By shown = By.cssSelector("[data-position]:not([hidden]) :is(.lead, svg)");
      Chromium.assertInView(
          browser, slider, browser.findElements(shown).get(0), browser.findElements(shown).get(1));

      slider.sendKeys(Keys.END);
      assertThat(browser.findElement(shown).getText()).contains("slow");
      slider.sendKeys(Keys.HOME, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
      assertThat(browser.findElement(shown).getText()).contains("quick").doesNotContain("slow");
      assertThat(browser.findElement(By.id("chosen")).getText()).endsWith("ms");
    } finally {
      browser.close();
      browser.switchTo().window(page);
      browser.manage().logs().get("performance");
      browser.navigate().refresh();
    }
  }

  @Test
  void namesShowAsText() {
    assertThat(browser.findElement(By.id("ranking")).getText())
        .contains(MadeUpStudy.MARKUP, MadeUpStudy.SCRIPT);
    assertThat(browser.findElement(By.cssSelector(".diagram svg")).getText())
        .contains(MadeUpStudy.MARKUP);
    assertThat(browser.executeScript("return document.querySelectorAll('b, img').length"))
        .isEqualTo(0L);
  }

  private static WebElement plane() {
    return browser.findElement(By.cssSelector("[data-model]:not([hidden]) .plane"));
  }

  /** Takes fractions of the axes. Selenium measures from the element's middle. */
  private static Actions moveTo(Actions actions, double x, double y) {
    var size = plane().getSize();
    return actions.moveToElement(
        plane(), (int) ((x - 0.5) * size.width), (int) ((0.5 - y) * size.height));
  }

  private static MatchResult where() {
    return WHERE
        .matcher(browser.findElement(By.id("where")).getText())
        .results()
        .findFirst()
        .orElseThrow();
  }

  private static void assertPointIsNear(double x, double y) {
    MatchResult where = where();
    assertThat(Integer.parseInt(where.group(1))).isCloseTo(frame.sizeAt(x), withinPercentage(16));
    assertThat(Double.parseDouble(where.group(2))).isCloseTo(frame.timeAt(y), withinPercentage(16));
  }

  private static void assertShowsRankAt(String model) {
    MatchResult where = where();
    String at = where.group(1) + "," + where.group(2);
    Cli rank =
        Cli.succeed(
            "rank",
            "--cuts",
            study.cuts(),
            "--timings",
            study.timings(),
            "--model",
            model,
            "--at",
            at,
            "--json");
    JsonNode answer = Json.parse(rank.out(), "rank");
    JsonNode expected = answer.path("ranking");
    JsonNode shown =
        Json.tree(
            browser.executeScript(
                "return [...document.querySelectorAll('#ranking tbody tr')]"
                    + ".map(row => [...row.cells].map(cell => cell.innerText))"));
    assertThat(shown.size()).isEqualTo(expected.size());
    if (!expected.isEmpty()) {
      assertThat(browser.findElement(By.id("where")).getText())
          .contains(
              expected.at("/0/safe").asBoolean()
                      && answer.path("verdict").asText().equals("undecided")
                  ? ": run "
                  : ": " + answer.path("verdict").asText());
    }
    String leftOut = browser.findElement(By.id("left-out")).getText();
    assertThat(leftOut.lines()).hasSize(answer.path("leftOut").size());
    answer
        .path("leftOut")
        .forEach(
            absent ->
                assertThat(leftOut)
                    .contains(absent.path("algorithm").asText(), absent.path("reason").asText()));
    for (int place = 0; place < shown.size(); place++) {
      JsonNode row = shown.get(place);
      JsonNode entry = expected.get(place);
      assertThat(row.get(0).asText()).isEqualTo(entry.path("algorithm").asText());
      assertThat(row.get(1).asText()).isEqualTo(entry.path("k").asText());
      String[] range = row.get(5).asText().split(" … ", -1);
      assertIsRounded(row.get(4).asText().split(" ", -1)[0], entry.path("expectedCut"));
      assertIsRounded(row.get(2).asText(), entry.path("measuredCut"));
      assertIsRounded(range[0], entry.path("low"));
      assertIsRounded(range[1], entry.path("high"));
      assertThat(Double.parseDouble(row.get(6).asText().replaceAll("[<%]", "")))
          .isCloseTo(100 * entry.path("finishes").asDouble(), within(1.0));
      if (model.equals("advised")) {
        assertThat(row.get(7).asText().equals("worse"))
            .isEqualTo(place > 0 && !entry.path("tied").asBoolean());
      }
    }
  }

  /** The page's grid is interpolated in k, so its last digit may be off. */
  private static void assertIsRounded(String shown, JsonNode exact) {
    assertThat(Double.parseDouble(shown))
        .isCloseTo(exact.asDouble(), within(2 * new BigDecimal(shown).ulp().doubleValue()));
  }
}
