package io.github.mtassets.cli;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.AddHasCdp;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.chromium.HasCdp;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.HttpCommandExecutor;
import org.openqa.selenium.remote.RemoteExecuteMethod;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.remote.http.HttpClient;

/** Headless Chromium. Two system properties name its program and its driver, so nothing is looked for or downloaded. */
final class Browser implements AutoCloseable {
    static final String CHROMIUM = "mtassets.chromium";
    static final String DRIVER = "mtassets.chromedriver";

    private final ChromeDriverService service;
    private final RemoteWebDriver driver;
    private final HasCdp devTools;

    Browser() throws IOException {
        ChromeOptions options = new ChromeOptions()
                .setBinary(System.getProperty(CHROMIUM))
                .addArguments(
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
            // Chromium refuses to run as root with its sandbox.
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        File program = new File(Objects.requireNonNull(System.getProperty(DRIVER), DRIVER));
        service =
                new ChromeDriverService.Builder().usingDriverExecutable(program).build();
        service.start();
        try {
            // The class ChromeDriver would need Selenium's downloader, which the build leaves out.
            AddHasCdp commands = new AddHasCdp();
            HttpClient client = HttpClient.Factory.createDefault().createClient(service.getUrl());
            driver = new RemoteWebDriver(
                    new HttpCommandExecutor(client, commands.getAdditionalCommands(), service.getUrl()), options);
            devTools = commands.getImplementation(options, new RemoteExecuteMethod(driver));
        } catch (RuntimeException e) {
            stopDriver();
            throw e;
        }
    }

    /** Leaves the last page, and is a desktop's browser with scripts again. */
    void reset() {
        driver.get("about:blank");
        width(1280);
        scripts(true);
        media("screen");
        complaints();
    }

    void open(String url) {
        driver.get(url);
    }

    void back() {
        driver.navigate().back();
    }

    void reload() {
        driver.navigate().refresh();
    }

    void width(int pixels) {
        devTools.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", pixels, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    }

    void scripts(boolean on) {
        devTools.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !on));
    }

    void media(String media) {
        devTools.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", media));
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** A reader would scroll it out from under the toolbar first. */
    void click(String selector) {
        run("arguments[0].scrollIntoView({block: 'center'})", find(selector));
        new Actions(driver).click(find(selector)).perform();
    }

    void doubleClick(String selector) {
        run("arguments[0].scrollIntoView({block: 'center'})", find(selector));
        new Actions(driver).doubleClick(find(selector)).perform();
    }

    /** Whether there are such elements, and each lies whole within the width of the window and of whatever scrolls it. */
    boolean fitsInWidth(String selector) {
        return (Boolean) run(
                "const all = [...document.querySelectorAll(arguments[0])];"
                        + "return all.length > 0 && all.every(each => each.checkVisibility() && each.getBoundingClientRect().right"
                        + " <= Math.min(innerWidth, each.closest('nav, .scrolls').getBoundingClientRect().right + 1))",
                selector);
    }

    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    long number(String expression) {
        return Math.round(((Number) run("return " + expression)).doubleValue());
    }

    String focus() {
        return (String) run("return document.activeElement.id");
    }

    /** The words of those elements that can be seen, each on one line. */
    List<String> seen(String selector) {
        List<?> texts = (List<?>) run(
                "return [...document.querySelectorAll(arguments[0])].filter(each => each.checkVisibility())"
                        + ".map(each => (each.innerText ?? each.textContent).trim().replace(/\\s+/g, ' '))",
                selector);
        return texts.stream().map(String.class::cast).toList();
    }

    /** Errors of the script and breaches of the policy, since the last call. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** Repeats assertions until they hold, for up to a minute. */
    static void eventually(Runnable assertions) {
        long end = System.nanoTime() + Duration.ofMinutes(1).toNanos();
        while (true) {
            try {
                assertions.run();
                return;
            } catch (AssertionError notYet) {
                if (System.nanoTime() > end) {
                    throw notYet;
                }
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
            }
        }
    }

    @Override
    public void close() {
        try {
            driver.quit();
        } finally {
            stopDriver();
        }
    }

    /** Debian's program is a script that starts the driver, and the service would end only the script. */
    private void stopDriver() {
        String port = "--port=" + service.getUrl().getPort();
        List<ProcessHandle> drivers = ProcessHandle.current()
                .descendants()
                .filter(process -> process.info().commandLine().orElse("").contains(port))
                .toList();
        service.stop();
        drivers.forEach(ProcessHandle::destroy);
    }
}
