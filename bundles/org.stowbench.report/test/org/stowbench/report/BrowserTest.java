package org.stowbench.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stowbench.core.model.Item;
import org.stowbench.core.verify.Verdict;

/** Opens the page in headless Chromium, where {@code driver.js} uses it and notes what it sees. */
class BrowserTest {
  private static JsonNode seen;

  @BeforeAll
  static void browse(@TempDir Path folder) throws Exception {
    List<Item> items =
        new ArrayList<>(Samples.ODD_NAMES.stream().map(name -> Samples.carton(name, 1)).toList());
    items.add(Samples.carton("juice", 18));
    Verdict verdict =
        Samples.judge(
            List.of(Samples.PALLET),
            items,
            List.of(Samples.pallet("juice", 18), Samples.pallet(Samples.ODD_NAMES)));
    String driver =
        Files.readString(Path.of("test/org/stowbench/report/driver.js")).replace("\r\n", "\n");
    String digest =
        Base64.getEncoder()
            .encodeToString(
                MessageDigest.getInstance("SHA-256")
                    .digest(driver.getBytes(StandardCharsets.UTF_8)));
    // The page's policy stays in force, but for this one script.
    String page =
        new String(Samples.write("html", verdict), StandardCharsets.UTF_8)
            .replace("script-src ", "script-src 'sha256-" + digest + "' ")
            .replace("</head>", "<script>" + driver + "</script></head>");
    Matcher result =
        Pattern.compile("data-seen=\"([^\"]*)\"")
            .matcher(open(Files.writeString(folder.resolve("plan.html"), page)));
    assertThat(result.find())
        .as("the driver ran; Chromium said: %s", Files.readString(folder.resolve("log")))
        .isTrue();
    seen = new ObjectMapper().readTree(URLDecoder.decode(result.group(1), StandardCharsets.UTF_8));
  }

  /** The document after its scripts have run. The variable CHROMIUM can name the browser. */
  private static String open(Path page) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getenv().getOrDefault("CHROMIUM", "chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + page.resolveSibling("profile"),
                "--window-size=1200,900",
                "--dump-dom",
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    Path dump = page.resolveSibling("dump");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dump.toFile())
            .redirectError(page.resolveSibling("log").toFile())
            .start();
    try {
      assertThat(browser.waitFor(3, TimeUnit.MINUTES)).as("Chromium ended").isTrue();
    } finally {
      browser.descendants().forEach(ProcessHandle::destroyForcibly);
      browser.destroyForcibly();
    }
    return Files.readString(dump);
  }

  private static List<String> texts(String name) {
    List<String> texts = new ArrayList<>();
    seen.required(name).forEach(text -> texts.add(text.asText()));
    return texts;
  }

  @Test
  void thePageRunsWithoutFaultAndFetchesNothing() {
    assertThat(texts("errors")).isEmpty();
    assertThat(texts("addresses"))
        .isNotEmpty()
        .allMatch(address -> address.startsWith("data:image/png") || address.startsWith("#"));
  }

  @Test
  void theViewStepsThroughTheLoadingOrder() {
    assertThat(texts("steps"))
        .containsExactly(
            "The finished load",
            "Step 1 of 3",
            "Step 2 of 3",
            "Step 3 of 3",
            "Step 3 of 3",
            "Step 2 of 3");
    assertThat(texts("stepPictures").subList(0, 4)).doesNotHaveDuplicates();
  }

  @Test
  void theViewTurnsAndZoomsAndComesBack() {
    List<String> pictures = texts("viewPictures");
    assertThat(pictures.subList(0, 4)).doesNotHaveDuplicates();
    assertThat(pictures.get(4)).isEqualTo(pictures.get(0));
  }

  @Test
  void pointingNamesTheNearestBox() {
    assertThat(seen.required("fromTheFront").asText())
        .startsWith("No. 12: juice")
        .endsWith("at x 80, y 40, z 30");
  }

  @Test
  void aStepOnThePageOpensInTheView() {
    assertThat(seen.required("opened").asText()).isEqualTo("Bin 2, Step 3 of 3");
  }

  @Test
  void namesStayText() {
    List<String> names = Samples.ODD_NAMES.stream().map(name -> name.replace('\n', ' ')).toList();
    assertThat(seen.required("title").asText()).isEqualTo("Order 1042");
    assertThat(texts("cells")).containsAll(names);
    assertThat(texts("viewerLines")).contains("1 × =1+1", "1 × <b>", "1 × " + names.get(2));
  }
}
