package madelung.report;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Headless Chromium from the PATH, driven over WebDriver on the loopback interface. */
final class Browser implements AutoCloseable {
  private static final String MISSING = "chromium and chromedriver are not on the PATH";
  private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)\\.");
  private static final ObjectMapper JSON = new ObjectMapper();

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process driver;
  private String address = "";

  private Browser(Process driver) {
    this.driver = driver;
  }

  /** Without a browser the test is skipped, or fails if CI=true. */
  static Browser open(Path folder) throws IOException, InterruptedException {
    Optional<Path> chromium = find("chromium").or(() -> find("chromium-browser"));
    Optional<Path> chromedriver = find("chromedriver");
    boolean installed = chromium.isPresent() && chromedriver.isPresent();
    if (!installed && "true".equals(System.getenv("CI"))) {
      throw new AssertionError(MISSING);
    }
    assumeTrue(installed, MISSING);
    Path log = folder.resolve("chromedriver.log");
    ProcessBuilder command = new ProcessBuilder(chromedriver.get().toString(), "--port=0");
    Browser browser =
        new Browser(command.redirectErrorStream(true).redirectOutput(log.toFile()).start());
    try {
      browser.connect(log, chromium.get());
      return browser;
    } catch (IOException | RuntimeException e) {
      browser.stop();
      throw e;
    }
  }

  private static Optional<Path> find(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private void connect(Path log, Path chromium) throws IOException, InterruptedException {
    Matcher started = STARTED.matcher("");
    for (int tries = 0; !started.reset(Files.readString(log)).find(); tries++) {
      if (tries == 1200 || !driver.isAlive()) {
        throw new IOException("chromedriver did not start: " + Files.readString(log));
      }
      Thread.sleep(50);
    }
    address = "http://127.0.0.1:" + started.group(1) + "/session";
    String flags =
        "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
            + " --disable-component-update --disable-sync"
            + (System.getProperty("user.name").equals("root") ? " --no-sandbox" : "");
    Map<String, Object> wanted =
        Map.of(
            "goog:chromeOptions",
            Map.of("binary", chromium.toString(), "args", flags.split(" ", -1)),
            "goog:loggingPrefs",
            Map.of("browser", "ALL", "performance", "ALL"));
    address +=
        "/"
            + post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)))
                .get("sessionId")
                .asText();
  }

  void show(Path page, int width, boolean phone) throws IOException, InterruptedException {
    devTools(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", phone));
    post("/se/log", Map.of("type", "performance"));
    post("/url", Map.of("url", page.toUri().toString()));
  }

  JsonNode evaluate(String body) throws IOException, InterruptedException {
    return post("/execute/sync", Map.of("script", body, "args", List.of()));
  }

  /** Moves the mouse to the middle of an element, or taps it. */
  void pointAt(String selector, boolean finger) throws IOException, InterruptedException {
    JsonNode box =
        evaluate(
            "const element = document.querySelector(\""
                + selector
                + "\"); element.scrollIntoView({block: 'center'});"
                + " return element.getBoundingClientRect();");
    long x = Math.round(box.get("x").asDouble() + box.get("width").asDouble() / 2);
    long y = Math.round(box.get("y").asDouble() + box.get("height").asDouble() / 2);
    if (finger) {
      List<Object> touch = List.of(Map.of("x", x, "y", y));
      devTools("Input.dispatchTouchEvent", Map.of("type", "touchStart", "touchPoints", touch));
      devTools("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
    } else {
      devTools("Input.dispatchMouseEvent", Map.of("type", "mouseMoved", "x", x, "y", y));
    }
  }

  List<String> consoleMessages() throws IOException, InterruptedException {
    return post("/se/log", Map.of("type", "browser")).findValuesAsText("message");
  }

  /** The addresses asked for since the page was shown. */
  List<String> requests() throws IOException, InterruptedException {
    List<String> urls = new ArrayList<>();
    for (JsonNode entry : post("/se/log", Map.of("type", "performance"))) {
      JsonNode event = JSON.readTree(entry.get("message").asText()).get("message");
      if (event.get("method").asText().equals("Network.requestWillBeSent")) {
        urls.add(event.at("/params/request/url").asText());
      }
    }
    return urls;
  }

  private void devTools(String command, Map<String, Object> parameters)
      throws IOException, InterruptedException {
    post("/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
  }

  private JsonNode post(String path, Object body) throws IOException, InterruptedException {
    return send(request(path).POST(BodyPublishers.ofString(JSON.writeValueAsString(body))));
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(address + path)).timeout(Duration.ofMinutes(2));
  }

  private JsonNode send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<String> response = http.send(request.build(), BodyHandlers.ofString());
    if (response.statusCode() != 200) {
      throw new IOException(response.body());
    }
    return JSON.readTree(response.body()).get("value");
  }

  @Override
  public void close() throws IOException, InterruptedException {
    try {
      send(request("").DELETE());
    } finally {
      stop();
    }
  }

  private void stop() {
    driver.descendants().forEach(ProcessHandle::destroy);
    driver.destroy();
  }
}
