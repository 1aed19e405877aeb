package dev.flagfall.api.dashboard;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium from the PATH, addressed by CSS selectors. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final ChromeDriver driver;

    /** Skips the calling tests where there is no browser. */
    Browser() {
        // With both programs named, Selenium never starts its Manager, which would go online.
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(onPath("chromedriver"))
                .build();
        ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability(ChromeOptions.LOGGING_PREFS, Map.of(LogType.BROWSER, "ALL"));
        driver = new ChromeDriver(service, options);
    }

    private static File onPath(String program) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseGet(() -> abort("No " + program + " on the PATH; install chromium and chromium-driver"))
                .toFile();
    }

    void open(String address) {
        driver.get(address);
    }

    String address() {
        return driver.getCurrentUrl();
    }

    void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    void setOffline(boolean offline) {
        driver.executeCdpCommand("Network.enable", Map.of());
        driver.executeCdpCommand(
                "Network.emulateNetworkConditions",
                Map.of("offline", offline, "latency", 0, "downloadThroughput", -1, "uploadThroughput", -1));
        if (offline) {
            // The emulation only refuses new requests. This cuts the open ones.
            script("window.stop()");
        }
    }

    void downloadInto(Path folder) {
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
    }

    Object script(String body, Object... arguments) {
        return driver.executeScript(body, arguments);
    }

    /** The text of every match that is shown, one on each line. */
    String text(String selector) {
        return (String) script("""
                return [...document.querySelectorAll(arguments[0])]
                    .filter(node => node.checkVisibility()).map(node => node.innerText).join('\\n')""", selector);
    }

    /** A fingerprint of what a canvas shows. */
    int picture(String selector) {
        return script("return document.querySelector(arguments[0]).toDataURL()", selector)
                .hashCode();
    }

    void click(String selector) {
        usable(selector).click();
    }

    /** Drags from the middle of an element, by pixels to the right. */
    void drag(String selector, int pixels) {
        WebElement node = usable(selector);
        script("arguments[0].scrollIntoView({block: 'center'})", node);
        new Actions(driver).dragAndDropBy(node, pixels, 0).perform();
    }

    void press(String selector, CharSequence... keys) {
        usable(selector).sendKeys(keys);
    }

    void fill(String selector, String text) {
        press(selector, Keys.chord(Keys.CONTROL, "a"), text);
    }

    void choose(String select, String value) {
        click(select + " option[value='" + value + "']");
    }

    void awaitText(String selector, String expected) {
        await(selector + " says " + expected, () -> text(selector).contains(expected));
    }

    /** Looks again after each frame that the page draws. */
    void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("Gave up waiting until " + what + ". The page says:\n" + text("body"));
            }
            driver.executeAsyncScript("requestAnimationFrame(arguments[0])");
        }
    }

    /** The console's warnings and errors since the last call. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .map(LogEntry::getMessage)
                .toList();
    }

    private WebElement usable(String selector) {
        await(selector + " can be used", () -> (Boolean) script("""
                const node = document.querySelector(arguments[0]);
                const control = node?.closest('select') ?? node;
                return !!control?.checkVisibility() && !control.closest(':disabled, [inert]')""", selector));
        return driver.findElement(By.cssSelector(selector));
    }

    @Override
    public void close() {
        driver.quit();
    }
}
