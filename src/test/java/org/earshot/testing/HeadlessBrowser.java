package org.earshot.testing;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.AddHasCdp;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.chromium.HasCdp;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.remote.HttpCommandExecutor;
import org.openqa.selenium.remote.RemoteExecuteMethod;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.remote.http.HttpClient;

/** The system's Chromium, without a window. It and its driver come from the PATH, so nothing is downloaded. */
public final class HeadlessBrowser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final List<String> FLAGS = List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--force-device-scale-factor=1",
            "--window-size=1280,1000");

    private final ChromeDriverService service;
    private final RemoteWebDriver driver;
    private final Path downloads;

    /** Skips the test where there is no Chromium. */
    public HeadlessBrowser(Path downloads) throws IOException {
        Optional<File> chromium = onPath("chromium", "chromium-browser");
        Optional<File> chromedriver = onPath("chromedriver");
        SharedData.require(chromium.isPresent() && chromedriver.isPresent(), "chromium and chromedriver on the PATH");
        this.downloads = downloads;
        service = new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow())
                .usingAnyFreePort()
                .build();
        service.start();
        try {
            HttpClient client = HttpClient.Factory.createDefault().createClient(service.getUrl());
            driver = new RemoteWebDriver(
                    new HttpCommandExecutor(client, new AddHasCdp().getAdditionalCommands(), service.getUrl()),
                    options(chromium.orElseThrow(), downloads));
        } catch (RuntimeException e) {
            service.stop();
            throw e;
        }
    }

    public RemoteWebDriver driver() {
        return driver;
    }

    /** Loads the page afresh, even if only its fragment differs from the present one. */
    public void open(String url) {
        driver.get("about:blank");
        driver.get(url);
    }

    /** The first element that matches, once there is one. */
    public WebElement find(String selector) {
        await(selector, () -> !all(selector).isEmpty());
        return all(selector).get(0);
    }

    public List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    /** The text of every element that matches, all read at one moment. */
    public List<String> texts(String selector) {
        Object texts = script("return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
        return ((List<?>) texts).stream().map(String::valueOf).toList();
    }

    /** Clicks the visible button or link with this text, once there is one. */
    public void press(String text) {
        By named = By.xpath("//*[self::button or self::a or self::summary][normalize-space()='" + text + "']");
        await("a button '" + text + "'", () -> {
            Optional<WebElement> button = driver.findElements(named).stream()
                    .filter(element -> element.isDisplayed() && element.isEnabled())
                    .findFirst();
            button.ifPresent(WebElement::click);
            return button.isPresent();
        });
    }

    /** Drags files and folders from the desktop onto an element, as the operating system would. */
    public void drop(String selector, Path... paths) {
        List<?> middle = (List<?>) script(
                "arguments[0].scrollIntoView({block: 'nearest'}); const box = arguments[0].getBoundingClientRect();"
                        + " return [box.x + box.width / 2, box.y + box.height / 2]",
                find(selector));
        List<String> files = Stream.of(paths).map(Path::toString).toList();
        Map<String, Object> data = Map.of("items", List.of(), "files", files, "dragOperationsMask", 1);
        HasCdp devTools = new AddHasCdp().getImplementation(driver.getCapabilities(), new RemoteExecuteMethod(driver));
        for (String step : List.of("dragEnter", "dragOver", "drop")) {
            devTools.executeCdpCommand(
                    "Input.dispatchDragEvent",
                    Map.of("type", step, "x", middle.get(0), "y", middle.get(1), "data", data));
        }
    }

    public void awaitText(String selector, String text) {
        await("'" + text + "' in " + selector, () -> texts(selector).stream().anyMatch(t -> t.contains(text)));
    }

    public Object script(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** A file's text, once the browser has saved it. */
    public String downloaded(String name) {
        Path file = downloads.resolve(name);
        await("the download " + name, () -> file.toFile().length() > 0);
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Errors and warnings in the console since the last call, failed requests among them. */
    public List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    public void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!holds(condition)) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError(
                        "gave up waiting for " + what + "\nconsole: " + complaints() + "\npage: " + texts("main"));
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
    }

    @Override
    public void close() {
        try {
            driver.quit();
        } finally {
            service.stop();
        }
    }

    private static boolean holds(BooleanSupplier condition) {
        try {
            return condition.getAsBoolean();
        } catch (StaleElementReferenceException redrawn) {
            return false;
        }
    }

    private static ChromeOptions options(File chromium, Path downloads) {
        ChromeOptions options = new ChromeOptions().setBinary(chromium).addArguments(FLAGS);
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        LoggingPreferences logging = new LoggingPreferences();
        logging.enable(LogType.BROWSER, Level.WARNING);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logging);
        return options;
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }
}
