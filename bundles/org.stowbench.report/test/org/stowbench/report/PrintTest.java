package org.stowbench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.verify.Verdict;

class PrintTest {
  /**
   * The text of each page. No letter may lie outside the margins or need a font of the reader's.
   */
  private static List<String> pages(Verdict verdict, String... settings) throws IOException {
    try (PDDocument document = Loader.loadPDF(Samples.write("pdf", verdict, settings))) {
      PDFTextStripper stripper =
          new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
              assertThat(letter.getX()).isGreaterThan(30);
              assertThat(letter.getEndX()).isLessThan(letter.getPageWidth() - 30);
              assertThat(letter.getY()).isBetween(20f, letter.getPageHeight() - 20);
              assertThat(letter.getFont().isEmbedded()).isTrue();
              super.processTextPosition(letter);
            }
          };
      stripper.setPageEnd("\f");
      return List.of(stripper.getText(document).split("\f"));
    }
  }

  @Test
  void aSummaryComesFirstAndEachLoadStartsAPage() throws IOException {
    List<String> pages = pages(Samples.fourPallets());
    assertThat(pages.get(0))
        .contains(
            "Order 1042",
            "Valid",
            "4 × euro-pallet, 120 × 80 × 150 cm, payload 750 kg",
            "147.5 kg");
    assertThat(pages)
        .filteredOn(page -> page.startsWith("Bins 1–2, 4 (3 identical)"))
        .singleElement()
        .asString()
        .contains("45 kg of 750 kg", "Step 1 of 3");
    assertThat(pages.get(pages.size() - 1))
        .startsWith("Bin 3")
        .contains("5 × eggs", "page " + pages.size() + " of " + pages.size());
  }

  @Test
  void namesInEveryEuropeanScriptComeOutRight() throws IOException {
    assertThat(String.join("", pages(Samples.oddNames())))
        .contains(
            "=1+1",
            "<b>",
            "Żółć Ærø İğş",
            "Ελληνικά",
            "Україна",
            "ქართული",
            "Հայերեն",
            "[U+4E2D][U+6587]");
  }

  @Test
  void longNamesStayOnThePageAndKeepTheirEnds() throws IOException {
    List<String> names =
        IntStream.range(0, 30).mapToObj(i -> "W".repeat(2000) + "-" + i + "-end").toList();
    Verdict verdict =
        Samples.judge(
            List.of(Samples.PALLET),
            names.stream().map(name -> Samples.carton(name, 2)).toList(),
            List.of(Samples.pallet(names)));
    assertThat(String.join("", pages(verdict, "steps=1", "paper=letter")))
        .contains("…", "-7-end", "Step 1 of 1, continued", "6 boxes of this step are not listed");
  }

  @Test
  void everyPageOfAnInvalidPlanSaysSo() throws IOException {
    List<String> pages = pages(Samples.overlapping());
    assertThat(pages)
        .hasSizeGreaterThan(1)
        .allMatch(page -> page.contains("NOT VALID: do not load"));
    assertThat(pages.get(0)).contains("overlaps");
  }

  @Test
  void aPartialPlanListsWhatIsLeft() throws IOException {
    assertThat(pages(Samples.partial()).get(0))
        .contains("PARTIAL: 2 boxes not placed", "6 of 8", "piano");
  }

  @Test
  void thePaperCanBeLetter() throws IOException {
    try (PDDocument document =
        Loader.loadPDF(Samples.write("pdf", Samples.partial(), "paper=letter"))) {
      assertThat(document.getPage(0).getMediaBox().getHeight())
          .isEqualTo(PDRectangle.LETTER.getHeight());
    }
  }

  @ParameterizedTest
  @CsvSource({"1600,1000", "333,777", "2001,200"})
  void thePictureHasTheSizeAskedFor(int width, int height) throws IOException {
    BufferedImage image = png(Samples.fourPallets(), "width=" + width, "height=" + height);
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(width, height);
  }

  @Test
  void thePictureOfAnInvalidPlanHasARedBanner() throws IOException {
    assertThat(png(Samples.overlapping(), "width=720", "height=450").getRGB(690, 48) & 0xFFFFFF)
        .isEqualTo(0x9E1212);
    assertThat(png(Samples.fourPallets(), "width=720", "height=450").getRGB(690, 48) & 0xFFFFFF)
        .isEqualTo(0xEAF6F0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "html", "png", "csv", "xlsx"})
  void aPlanWithNoBinsOrAnEmptyOneIsWritten(String format) throws IOException {
    for (List<PackedBin> bins : List.of(List.<PackedBin>of(), List.of(Samples.pallet("tea", 0)))) {
      assertThat(
              Samples.write(
                  format,
                  Samples.judge(List.of(Samples.PALLET), List.of(Samples.carton("tea", 1)), bins)))
          .hasSizeGreaterThan(150);
    }
  }

  private static BufferedImage png(Verdict verdict, String... settings) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(Samples.write("png", verdict, settings)));
  }
}
