package wallctl.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import wallctl.harness.Pty;
import wallctl.harness.Running;
import wallctl.harness.Wallctl;

/** The panel in a browser. What it does is checked at the unit, through the console. */
class PanelIT {
  private static final String CONFIRMED = "[data-look=confirmed]";
  private static Browser browser;
  private static Site site;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    browser = new Browser();
    site = new Site(Site.without(folder, "drivers/driver.lbm808.jar"));
  }

  @AfterEach
  void noScriptFailed() {
    assertThat(browser.errors()).isEmpty();
  }

  @AfterAll
  static void stop() {
    Optional.ofNullable(browser).ifPresent(Browser::close);
    Optional.ofNullable(site).ifPresent(Site::close);
  }

  @Test
  void aSourceIsSwitchedAndAChangeAtTheConsoleShows() {
    show("switch", "lvp100");
    assertThat(browser.address()).doesNotContain(site.token);
    browser.find(key("input", "cvbs") + CONFIRMED);

    browser.find(key("input", "dvi")).click();
    browser.find(key("input", "dvi") + CONFIRMED);
    assertThat(unit("switch", "input")).isEqualTo("dvi");

    site.type("send switch input hdmi");
    browser.find(key("input", "hdmi") + CONFIRMED);
    assertThat(browser.all(control("input") + " [aria-pressed=true]")).hasSize(1);

    browser.find("[data-tab=Traffic]").click();
    assertThat(browser.find(".traffic [data-direction=out]", "source=dvi").getText())
        .contains("05 01 80 04");
  }

  @Test
  void aUnitWithSeveralCardsLightsTheSourceOfEach() {
    show("big", "d6000");
    browser.find(key("input", "sdi2")).sendKeys(Keys.ENTER);
    browser.find(key("input", "sdi2") + CONFIRMED, "B");
    browser.find(key("input", "hdmi1") + CONFIRMED, "A");
    assertThat(unit("big", "input.b")).isEqualTo("sdi2");

    browser.find(key("preset-recall", "3")).click();
    browser.find(key("preset-recall", "3") + CONFIRMED);
    String window = control("card-geometry.rect4.windows.3");
    browser.find(window + CONFIRMED).sendKeys(Keys.ARROW_LEFT);
    browser.find(".success", "rect4=");
    assertThat(unit("big card-geometry windows 3", "card-geometry.rect4"))
        .isEqualTo("1920x1080+1912+1080");
  }

  @Test
  void theUnitFollowsAFaderWhileItIsHeld() {
    show("fade", "lvp100");
    WebElement slider = browser.find(control("brightness") + CONFIRMED + " [type=range]");
    browser.hand().clickAndHold(slider).moveByOffset(30, 0).moveByOffset(30, 0).perform();
    String held = slider.getDomProperty("value");
    assertThat(Integer.parseInt(held)).isGreaterThan(50);
    Running.until("the unit follows", () -> unit("fade", "brightness").equals(held));

    browser
        .hand()
        .release()
        .clickAndHold()
        .moveByOffset(slider.getSize().width / 2 - 50, 0)
        .release()
        .perform();
    browser.find(control("brightness") + " [aria-valuetext='100, confirmed']");
    assertThat(unit("fade", "brightness")).isEqualTo("100");

    slider.sendKeys(Keys.HOME, Keys.ARROW_LEFT);
    browser.find(control("brightness") + " [aria-valuetext='99, confirmed']");
    assertThat(unit("fade", "brightness")).isEqualTo("99");
  }

  @Test
  void theUnitFollowsAWindowWithinTheOutput() {
    site.type("add cards lvp86xx sim:cards");
    site.type("send cards output-window 2 480x270+480+270");
    open("cards");
    String window = control("output-window.2");
    int across = browser.find(".canvas").getSize().width;

    browser
        .hand()
        .dragAndDropBy(browser.find(window + CONFIRMED), -across / 2, across / 2)
        .perform();
    awaitWindow("480x270+0+810");

    browser
        .hand()
        .dragAndDropBy(browser.find(window + " [data-grip=ne]"), -across / 3, across / 3)
        .perform();
    awaitWindow("130x130+0+950");

    site.type("send cards output-window 2 960x540+100+100");
    browser.find(window + CONFIRMED, "960 × 540");
    assertThat(browser.find(window).getSize().width).isBetween(across / 2 - 2, across / 2 + 2);

    browser.find(".numbers [name=width]").sendKeys(Keys.chord(Keys.CONTROL, "a"), "64", Keys.ENTER);
    browser.find(".failure", "at least 128x128");
    browser.find(window + "[data-look=failed]", "960 × 540");
  }

  @Test
  void aDriverThatIsDroppedInAppearsWithNoReload() throws IOException {
    site.wallctl.device("late", "driver=lbm808 port=sim:late");
    open("late");
    browser.find(".heading [data-state=no-driver]");
    assertThat(browser.all("[data-control]")).isEmpty();

    site.dropIn("lbm808");
    browser.find(control("input"), "not known");
    browser.find(".drivers summary").click();
    browser.find("[data-driver=lbm808]", "VDWALL LBM808");
    browser.find(key("input", "sdi")).click();
    browser.find(key("input", "sdi") + CONFIRMED);

    // Nothing is known of this level, so there is nothing for a key to step from.
    browser
        .find(control("backlight") + "[data-look=unknown] [type=range]")
        .sendKeys(Keys.ARROW_RIGHT);
    browser.find(control("contrast") + " [type=number]").sendKeys("40", Keys.ENTER);
    browser.find(control("contrast") + CONFIRMED);
    assertThat(site.type("read late").path("values").toString())
        .isEqualTo("{\"input\":\"sdi\",\"contrast\":40}");
  }

  @Test
  void aCommandIsPendingUntilTheUnitAnswersAndALostDeviceIsStale() {
    try (Pty unit = new Pty()) {
      site.type("add wire lvp606a " + unit.path() + " poll=off timeout=30s");
      open("wire");
      browser.find(key("input", "dvi")).click();
      String frame = unit.take(13);
      assertThat(frame).isEqualTo("06 00 80 02 00 00 00 00 00 00 00 00 84");
      browser.find(key("input", "dvi") + "[data-look=pending]");
      unit.write(frame);
      browser.find(key("input", "dvi") + CONFIRMED);

      browser.find(key("input", "v1")).click();
      unit.take(13);
      unit.write("06 00 80 FF FF FF FF FF FF FF FF FF 79");
      browser.find(key("input", "v1") + "[data-look=failed]");
      browser.find(".failure", "refused");
      browser.find(".failure button").click();
    }
    browser.find("[data-device=wire] [data-state=no-port]");
    assertThat(browser.find(".heading .reason").getText())
        .isEqualTo(site.console.awaitState("wire", "no-port").path("reason").asText());
    browser.find(key("input", "dvi") + "[data-look=stale]");
    browser.find(key("input", "v2")).click();
    browser.find(".failure", "offline");

    site.type("remove wire");
    Running.until(
        "its controls are gone", () -> browser.all("[data-control], [data-device=wire]").isEmpty());
  }

  @Test
  void aDestructiveCommandIsSentOnlyOnceConfirmed() {
    show("wipe", "d6000");
    site.type("send wipe brightness 7");
    browser.find("[data-tab=Commands]").click();
    browser.find("[data-command=factory-reset] summary").click();
    browser.find("[data-command=factory-reset] button").sendKeys(Keys.ENTER);
    browser.find("dialog.confirm", "wipe");
    browser.hand().sendKeys(Keys.ENTER).perform();
    Running.until("the question is gone", () -> browser.all("dialog.confirm").isEmpty());
    assertThat(unit("wipe", "brightness")).isEqualTo("7");

    browser.find("[data-command=factory-reset] button").click();
    browser.find("dialog.confirm .danger").click();
    browser.find("[data-command=factory-reset] output" + CONFIRMED);
    assertThat(unit("wipe", "brightness")).isEqualTo("128");
  }

  @Test
  void namesAreTextAndAScenesButtonRunsIt() {
    String markup = "<img src=x onerror=alert(1)>";
    show("cue", "lvp100");
    site.wallctl.device(markup, "driver=<b>bold port=sim:markup");
    site.wallctl.save("drivers/" + markup + ".jar", "not a jar".getBytes(UTF_8));
    site.wallctl.save("scenes/" + markup + ".scene", "send cue input hdmi\n".getBytes(UTF_8));

    browser.find(".scenes button", markup).click();
    browser.find(key("input", "hdmi") + CONFIRMED);
    browser.find(".success", "Scene " + markup);
    browser.find(".drivers summary").click();
    browser.find(".drivers li", markup);
    browser.find(".devices button", markup).click();
    browser.find(".heading", markup);
    assertThat(browser.all("img[src=x]")).isEmpty();
  }

  @Test
  void thePageAsksForTheTokenAndRecoversFromALostServer(@TempDir Path home) throws IOException {
    Wallctl wallctl = Site.full(home);
    wallctl.device("only", "driver=lvp100 port=sim:only");
    int port;
    try (Site first = new Site(wallctl)) {
      port = first.address.getPort();
      browser.open(first.address + "#token=wrong");
      browser.find(".sign-in input").sendKeys(first.token, Keys.ENTER);
      first.type("send only input dvi");
      browser.find(key("input", "dvi") + CONFIRMED);
    }
    browser.find(".link", "Server lost");
    browser.find(key("input", "dvi") + "[data-look=stale]");
    browser.find(key("input", "vga")).click();
    browser.find(".failure", "Not sent");

    try (Site second = new Site(wallctl, port)) {
      browser.find(".link", "Connected");
      browser.find(key("input", "cvbs") + CONFIRMED);
      assertThat(second.type("read only").at("/values/input").asText()).isEqualTo("cvbs");
    }
  }

  private static void show(String device, String driver) {
    site.type("add " + device + " " + driver + " sim:" + device);
    open(device);
  }

  private static void open(String device) {
    browser.open(site.address + "#token=" + site.token);
    browser.find("[data-device=" + device + "]").click();
    browser.find(".heading h2", device);
  }

  private static String control(String value) {
    return "[data-control='" + value + "']";
  }

  private static String key(String control, String value) {
    return control(control) + " [data-value='" + value + "']";
  }

  /** A value as the unit gives it now. */
  private static String unit(String read, String value) {
    return site.type("read " + read).path("values").path(value).asText();
  }

  private static void awaitWindow(String rect) {
    Running.until(
        "the window is " + rect, () -> unit("cards output-window 2", "output-window").equals(rect));
  }
}
