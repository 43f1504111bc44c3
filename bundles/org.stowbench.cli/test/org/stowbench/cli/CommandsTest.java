package org.stowbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stowbench.core.exchange.Report;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.verify.Verdict;
import org.stowbench.formats.Input;
import org.stowbench.formats.Inputs;
import org.stowbench.formats.InstanceJson;
import org.stowbench.formats.PlanJson;

/** The commands that turn files into files, run in this process. */
class CommandsTest {
  private static final Catalog CATALOG = Catalog.fromClassPath();

  @TempDir Path folder;

  private Catalog catalog = CATALOG;

  private record Result(int status, String out, String err) {}

  @BeforeEach
  void writeAList() throws IOException {
    Files.writeString(
        folder.resolve("list.csv"),
        "SKU,L (cm),W (cm),H (cm),Qty,Weight (kg)\n=Öl,40,30,20.125,6,2\n");
  }

  /** Runs a line of words, in which {@code ~} stands for the test's folder. */
  private Result run(String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            catalog,
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8));
    int status =
        Stowbench.run(
            terminal,
            Stream.of(line.split(" "))
                .map(word -> word.replace("~", folder.toString()))
                .toArray(String[]::new));
    return new Result(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  private String succeed(String line) {
    Result result = run(line);
    assertThat(result.status()).as(result.toString()).isZero();
    return result.out();
  }

  @Test
  void theSummaryShowsIdenticalBinsOnce() {
    assertThat(succeed("solve ~/list.csv --bin 40x30x41:maxWeight=5 --work 2000"))
        .contains(
            "length = \"L (cm)\"",
            "support (minArea 0.75, centre true)",
            "Bins 1-3: 40x30x41, 2 items each",
            "Weight: 4 kg of 5 kg",
            "6 of 6 items in 3 bins")
        .containsOnlyOnce("Fill");
  }

  @Test
  void aPlanIsVerifiedWithItsInputOrAlone() {
    succeed("solve ~/list.csv --bin euro-pallet --work 2000 --out ~/a.plan.json");
    assertThat(succeed("verify ~/a.plan.json")).contains("valid");
    assertThat(succeed("verify ~/list.csv ~/a.plan.json")).contains("the bin is the plan's own");
    assertThat(run("verify ~/list.csv ~/a.plan.json --bin euro-pallet").err()).isEmpty();
    Result lower = run("verify ~/list.csv ~/a.plan.json --bin euro-pallet:height=10");
    assertThat(lower.status()).isEqualTo(1);
    assertThat(lower.out()).contains("=Öl", "outside the bin", "not valid");
    assertThat(lower.err()).contains("was made for another instance");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void aReportsSheetIsReadBackAsThePlan(String ending) {
    succeed(
        "convert ~/list.csv --bin 45x35x90 --rule shelves:heights=[30,60] --out ~/a.instance.json");
    succeed("solve ~/a.instance.json --work 2000 --out ~/a.plan.json");
    succeed("report ~/a.plan.json --out ~/sheet." + ending);
    PlanJson.Opened opened = PlanJson.open(folder.resolve("a.plan.json"));
    Verdict verdict =
        Inputs.verify(
            Problem.of(opened.instance().orElseThrow(), catalog),
            folder.resolve("sheet." + ending));
    assertThat(verdict.findings()).isEmpty();
    assertThat(verdict.plan().bins()).hasSize(2).isEqualTo(opened.plan().bins());
  }

  @Test
  void keptPlacementsStay() throws IOException {
    Files.writeString(folder.resolve("kept.csv"), "item,x,y,z\n=Öl,7,11,0\n");
    Plan plan =
        PlanJson.read(
            Input.ofText(
                "out",
                succeed(
                    "solve ~/list.csv --bin euro-pallet --work 2000 --keep ~/kept.csv --out -")));
    assertThat(plan.bins().get(0).placements())
        .hasSize(6)
        .contains(new Placement("=Öl", Vector.of(7, 11, 0), Pose.UNTURNED));
  }

  @Test
  void aPartialPlanSaysWhatIsLeftAndWhy() {
    Result result = run("solve ~/list.csv --bin 40x30x41:count=1 --work 2000");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).containsPattern("Unplaced +4 x =Öl: \\w+").contains("partial");
  }

  @Test
  void generateAndConvertFillAFolder() throws IOException {
    assertThat(succeed("generate mpv --set class=1 --set n=5 --preset kho-2 --out ~/made/here"))
        .startsWith("Wrote");
    try (Stream<Path> files = Files.list(folder.resolve("made/here"))) {
      assertThat(files.map(InstanceJson::read))
          .isNotEmpty()
          .allMatch(one -> one.copies() == 5 && one.rules().size() == 1);
    }
    Files.writeString(folder.resolve("orders.csv"), "order,l,w,h\n../a,9,9,9\nb,9,9,9\n");
    succeed("convert ~/orders.csv --bin 20ft --read split=true --out ~/orders");
    assertThat(folder.resolve("orders").toFile().list())
        .containsExactlyInAnyOrder("_._a.instance.json", "b.instance.json");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      slove|Did you mean "solve"?
      solve|INPUT
      solve ~/gone.csv|gone.csv does not exist
      solve ~/list.csv|needs a bin
      solve ~/list.csv --tme 3|Did you mean "--time"?
      solve ~/list.csv --time soon|--time is "soon". Give a number.
      solve ~/list.csv --time 0|--time is 0
      solve ~/list.csv --threads 0|--threads is 0
      solve ~/list.csv --bin 20ft --time 9999 --out ~/no/a.plan.json|does not exist
      solve ~/list.csv --bin 20ft --out ~/list.csv|which is being read
      solve ~/list.csv --bin 20ft --out ~|which is a folder
      solve ~/list.csv --bin 20ft --solver autto|Did you mean "auto"?
      solve ~/list.csv --bin 20ft --set colour=red|no parameter "colour"
      solve ~/list.csv --bin 20ft --rule support:minArea=2|from 0 to 1
      solve ~/list.csv --bin 20x0x3|width is 0
      verify ~/list.csv|Give both INPUT and PLAN
      report ~/list.csv ~/list.csv --out ~/a.doc|.pdf
      list solver|Did you mean "solvers"?
      """)
  void badUsageGetsOneLine(String line, String message) {
    Result result = run(line);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).startsWith("stowbench: ").contains(message).hasLineCount(1);
  }

  @Test
  void aFailingReportLeavesTheOldFileWhole() throws IOException {
    Report broken =
        (verdict, settings, out) -> {
          out.write(new byte[100_000]);
          throw new IllegalStateException("broken");
        };
    catalog = CATALOG.with(Report.POINT, Extension.of("txt", broken));
    Path old = Files.writeString(folder.resolve("old.txt"), "old");
    succeed("solve ~/list.csv --bin euro-pallet --work 2000 --out ~/a.plan.json");
    Result result = run("report ~/a.plan.json --out ~/old.txt");
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.err()).contains("The report txt failed");
    assertThat(old).hasContent("old");
  }

  @Test
  void helpIsMadeFromTheDescriptions() {
    assertThat(succeed("list rules support")).contains("minArea", "a number from 0 to 1");
    assertThat(succeed("list")).contains("auto", "deplano-v2", "or-library", "euro-pallet", "pdf");
    assertThat(succeed("help generate")).contains("--out", "mpv");
    assertThat(succeed("--help")).contains("stowbench solve INPUT");
  }
}
