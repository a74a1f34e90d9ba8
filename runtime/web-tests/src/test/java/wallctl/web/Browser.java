package wallctl.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import wallctl.harness.Running;

/** Headless Chromium. Every look-up waits for the page to get there. */
final class Browser implements AutoCloseable {
  private final ChromeDriver driver;

  /** Skips the caller's tests if there is no browser, unless {@code wallctl.browser=required}. */
  Browser() {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = onPath("chromedriver");
    if (chromium.isEmpty() || chromedriver.isEmpty()) {
      String lack = "The browser tests need chromium and chromedriver on the PATH.";
      assertThat(System.getProperty("wallctl.browser")).as(lack).isNotEqualTo("required");
      System.err.println("SKIPPED: " + lack);
      Assumptions.abort(lack);
    }
    ChromeOptions options = new ChromeOptions().setBinary(chromium.orElseThrow());
    options.addArguments(
        "--headless",
        "--window-size=1440,1300",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--no-first-run",
        "--no-proxy-server");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow())
                .build(),
            options);
  }

  /** Loads a page afresh, even if only the fragment differs. */
  void open(String address) {
    driver.get("about:blank");
    driver.get(address);
  }

  String address() {
    return driver.getCurrentUrl();
  }

  /** The first element on show that a selector finds. */
  WebElement find(String selector) {
    return find(selector, "");
  }

  /** The same, with some text in it. */
  WebElement find(String selector, String text) {
    AtomicReference<WebElement> found = new AtomicReference<>();
    Running.until(
        "the page shows " + selector + " " + text,
        () -> {
          try {
            all(selector).stream()
                .filter(element -> element.isDisplayed() && element.getText().contains(text))
                .findFirst()
                .ifPresent(found::set);
          } catch (StaleElementReferenceException redrawn) {
            return false;
          }
          return found.get() != null;
        });
    return found.get();
  }

  /** What a selector finds now. */
  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  Actions hand() {
    return new Actions(driver);
  }

  /** Script errors and breaches of the content security policy since the last call. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .filter(message -> !message.contains("Failed to load resource"))
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }
}
