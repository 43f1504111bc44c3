package org.stowbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TabularTest {
  private static final List<List<String>> ROWS =
      List.of(List.of("=SUM(A1)", "-2.5"), List.of("two\tparts", "+5%"));

  @Test
  void namesStayTextInTheirCellsAndNumbersStayNumbers() {
    assertThat(Tabular.text(ROWS)).isEqualTo("'=SUM(A1)\t-2.5\n\"two\tparts\"\t+5%\n");
  }

  @Test
  void whatIsCopiedIsPastedAsItWas() {
    assertThat(Tabular.rows(Tabular.text(ROWS))).isEqualTo(ROWS);
  }
}
