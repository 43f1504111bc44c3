package org.stowbench.ui.plan.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TablesTest {
  @Test
  void copiedNamesStayTextInTheirCellsAndNumbersStayNumbers() {
    assertThat(Tables.text(List.of(List.of("=SUM(A1)", "-2.5"), List.of("two\tparts", "+5%"))))
        .isEqualTo("'=SUM(A1)\t-2.5\ntwo parts\t+5%");
  }
}
