package org.stowbench.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stowbench.core.InputException;

class MeasureTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      12,5|12.5
      0,125|0.125
      1.234,5 kg|1234.5 kg
      1,234.5|1234.5
      1,234,567|1234567
      1 200 MM|1200 mm
      1'200.5|1200.5
      7 1/2"|7.5 in
      3 lbs.|3 lb
      1.5E+02|150
      .5m|0.5 m
      24 pcs|24
      € 3,50|3.5
      ３９．５|39.5
      """)
  void readsWhatPeopleType(String text, String meant) {
    assertThat(Measure.parse(text, Optional.empty())).hasToString(meant);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,200",
        "1.200 kg",
        "1,2,3",
        "12,34.5",
        "1.2.3",
        "40-50",
        "NaN",
        "1e999",
        "5 yd",
        "1/3",
        "12 5"
      })
  void refusesWhatItWouldHaveToGuess(String text) {
    assertThatThrownBy(() -> Measure.parse(text, Optional.empty()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(text);
  }

  @Test
  void theDecimalMarkSettlesAThousand() {
    assertThat(Measure.parse("1,200", Optional.of(','))).hasToString("1.2");
    assertThat(Measure.parse("1,200", Optional.of('.'))).hasToString("1200");
  }
}
