package org.episweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** One browser for a class of tests, in which no page may log or fetch anything. */
abstract class BrowserFixture extends CampaignFixture {
  /** Draws every figure, and gives its title, with a mark if its frame holds no colour. */
  private static final String DRAW_ALL =
      """
      document.querySelectorAll("main details").forEach(details => details.open = true);
      return [...figures.values()].map(figure => {
        figure.start();
        const canvas = figure.area.querySelector("canvas");
        const box = figure.chart.getModel().getComponent("grid").coordinateSystem.getRect();
        const pixels = canvas.getContext("2d").getImageData(box.x, box.y, box.width, box.height).data;
        let coloured = 0;
        for (let i = 0; i < pixels.length; i += 4) coloured += Math.abs(pixels[i] - pixels[i + 2]) > 40;
        return (coloured > 10 ? "" : "BLANK ") + figure.node.querySelector("b").textContent;
      });
      """;

  @TempDir static Path scratch;
  static @Nullable Browser browser;

  @BeforeAll
  static void startBrowser() throws IOException {
    browser =
        new Browser(scratch.resolve("profile"), Files.createDirectory(scratch.resolve("saved")));
  }

  @AfterAll
  static void closeBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void nothingWentWrongOrWasFetched() {
    assertThat(browser.console()).isEmpty();
    assertThat(browser.requests()).singleElement().asString().matches("file:.*/report\\.html");
  }

  static List<String> open(Path campaign) {
    browser.driver.get(campaign.resolve("analysis/report.html").toUri().toString());
    return drawAll();
  }

  static List<String> drawAll() {
    List<String> titles = browser.strings(DRAW_ALL);
    assertThat(titles).noneMatch(title -> title.startsWith("BLANK"));
    assertThat(browser.find("main").getText())
        .doesNotContain("undefined", "NaN", "null", "[object");
    return titles;
  }
}
