package org.stowbench.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stowbench.core.model.Objective;
import org.stowbench.study.export.StudyReport;
import org.stowbench.study.results.Design;
import org.stowbench.study.results.Job;
import org.stowbench.study.results.Measure;
import org.stowbench.study.results.Result;
import org.stowbench.study.results.ResultFolder;
import org.stowbench.study.results.Results;

class StudyReportTest {
  private static final String HOSTILE = "=1+1 <b>&_%";

  @TempDir Path folder;

  private Results results() {
    return MadeUp.results(
        folder,
        Objective.MIN_COST,
        List.of(HOSTILE, "b"),
        List.of(new Design.Reference("known", Measure.OBJECTIVE, "", false, Map.of("i0", 11.0))),
        "12 14",
        "3p failed",
        "11 pending",
        "15 13");
  }

  private byte[] bytes(StudyReport kind) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    kind.write(results(), Measure.OBJECTIVE, out);
    return out.toByteArray();
  }

  private String text(StudyReport kind) throws IOException {
    return new String(bytes(kind), StandardCharsets.UTF_8);
  }

  @Test
  void theCsvHasARowForEveryRunWhateverBecameOfIt() throws IOException {
    List<String> lines = text(StudyReport.CSV).lines().toList();
    assertThat(lines).hasSize(9);
    assertThat(lines.get(0))
        .startsWith("instance,variant,solver,seed,status,objective,bound,seconds,")
        .endsWith(",reference:known");
    assertThat(lines.get(1))
        .startsWith("i0,as given,'" + HOSTILE + ",1,feasible,12,10,0.5,c0,12,0.5,0.5,0,")
        .endsWith(".plan.json,,11");
    assertThat(lines.get(4)).startsWith("i1,as given,b,1,failed,,,0,");
    assertThat(lines.get(6)).startsWith("i2,as given,b,1,pending,,,,");
  }

  @Test
  void thePageStandsAloneAndKeepsNamesAsText() throws IOException {
    assertThat(text(StudyReport.HTML))
        .contains(
            "=1+1 &lt;b&gt;&amp;_%",
            "unfinished", "Runs without a plan", "Gap to the reference", "data:image/svg+xml")
        .doesNotContain("<b>", "<script", "http");
  }

  @Test
  void latexEscapesNamesAndSetsTheBestInBold() throws IOException {
    assertThat(text(StudyReport.TEX))
        .contains(
            "=1+1 \\textless{}b\\textgreater{}\\&\\_\\%", "i0 & c0 & \\textbf{12} & 14 & 11 \\\\");
  }

  @Test
  void latexWrapsOnlyTheTablesThatAreWiderThanAPage() throws IOException {
    Results results =
        MadeUp.results(
            folder,
            Objective.MIN_COST,
            List.of("a solver with α ≥ 1 and a long name", "--b"),
            List.of(),
            "12 14");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StudyReport.TEX.write(results, Measure.OBJECTIVE, out);
    String text = out.toString(StandardCharsets.UTF_8);

    assertThat(text).contains("\\ensuremath{\\alpha} \\ensuremath{\\geq} 1", "-{}-b");
    assertThat(text(StudyReport.TEX))
        .contains(
            "{longtable}{lrrrr}",
            "\\caption{Means by class (Objective). ",
            "\\label{tab:means-by-class-objective}");
    assertThat(Stream.of(text.split("begingroup")).filter(table -> table.contains("\\linewidth")))
        .isNotEmpty()
        .allSatisfy(
            table ->
                assertThat(
                        Pattern.compile("dimexpr([\\d.]+)")
                            .matcher(table)
                            .results()
                            .mapToDouble(share -> Double.parseDouble(share.group(1)))
                            .sum())
                    .isBetween(0.98, 1.000001));
  }

  @Test
  void theWorkbookHasNumbersAsNumbersAndNamesAsText() throws IOException {
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(bytes(StudyReport.XLSX)))) {
      assertThat(book.getSheets().map(sheet -> sheet.getName()))
          .containsExactly("Runs", "Overview", "1 Solvers, as given");
      var first = book.getFirstSheet().read().get(1);
      assertThat(first.getCell(2).getType()).isEqualTo(CellType.STRING);
      assertThat(first.getCellText(2)).isEqualTo(HOSTILE);
      assertThat(first.getCell(5).asNumber()).isEqualByComparingTo("12");
    }
  }

  @Test
  void chartsAreWellFormedVectorFiles() throws Exception {
    assertThat(StudyReport.writeCharts(results(), Measure.OBJECTIVE, folder)).isEqualTo(4);
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    var svg =
        factory
            .newDocumentBuilder()
            .parse(folder.resolve("solvers-as-given-objective-performance-profile.svg").toFile());
    assertThat(svg.getDocumentElement().getTextContent()).contains(HOSTILE, "Gap to the best");
    assertThat(svg.getElementsByTagName("image").getLength()).isZero();
  }

  @Test
  void theDigestGivesTheSameResultsAndNoticesARemovedRun() throws IOException {
    ResultFolder store = new ResultFolder(folder);
    Job job = results().trials().get(0).job();
    for (int i = 0; i < 20; i++) {
      store.record(
          job,
          MadeUp.result("ab" + i, i % 2 == 0 ? "1." + i + "5" : "failed"),
          Map.of(),
          List.of());
    }
    Map<String, Result> read = store.results();
    Files.setLastModifiedTime(folder.resolve("runs/ab"), FileTime.fromMillis(0));
    store.digest();
    assertThat(folder.resolve("cache/ab.jsonl")).exists();
    assertThat(store.results())
        .hasSize(20)
        .isEqualTo(read)
        .containsEntry("ab0", MadeUp.result("ab0", "1.05"));
    store.forget("ab3");
    assertThat(store.results()).hasSize(19);
  }
}
