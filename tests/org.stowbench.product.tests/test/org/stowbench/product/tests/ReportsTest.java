package org.stowbench.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fonts, scripts and libraries are found differently in the product than on a class path. */
class ReportsTest {
  @Test
  void everyReportIsWrittenQuietlyWithoutADisplay(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("tea.instance.json"),
        """
        {"format": "stowbench-instance/1",
         "bins": [{"id": "carton", "length": 40, "width": 30, "height": 20}],
         "items": [{"id": "чай", "length": 10, "width": 10, "height": 10}]}
        """);
    Files.writeString(
        folder.resolve("tea.plan.json"),
        """
        {"format": "stowbench-plan/1", "status": "feasible", "objective": 1, "unplaced": [],
         "bins": [{"bin": "carton", "placements": [
           {"item": "чай", "x": 0, "y": 0, "z": 0, "orientation": "lwh"}]}]}
        """);
    Map<String, String> signs =
        Map.of(
            "pdf",
            "%PDF-",
            "html",
            "class Raster",
            "png",
            "IHDR",
            "xlsx",
            "xl/worksheets/sheet1.xml",
            "csv",
            "1,carton,1,чай,0,0,0,lwh");
    for (Map.Entry<String, String> sign : signs.entrySet()) {
      String file = "tea." + sign.getKey();
      Product.Result result =
          new Product(folder).run("report", "tea.instance.json", "tea.plan.json", "--out", file);
      assertThat(result.err()).as(file).isEmpty();
      assertThat(result.status()).as(file).isZero();
      assertThat(new String(Files.readAllBytes(folder.resolve(file)), StandardCharsets.UTF_8))
          .contains(sign.getValue());
    }
  }
}
