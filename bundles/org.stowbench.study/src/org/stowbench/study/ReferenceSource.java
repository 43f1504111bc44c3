package org.stowbench.study;

import java.math.BigDecimal;
import org.stowbench.study.results.Measure;

/**
 * A column of a CSV file with values to compare with, such as the best known or today's practice.
 *
 * @param name empty to name it after the column
 * @param key the column that names a row's instance or class, or a template of columns such as
 *     {@code {set}-{instance}}
 * @param isByClass whether a row holds a class's mean and not one instance's value
 * @param variant the one variant that the values hold for; empty for all
 * @param scale what each value is multiplied by
 */
public record ReferenceSource(
    String name,
    String file,
    String column,
    String key,
    boolean isByClass,
    Measure measure,
    String variant,
    BigDecimal scale) {
  public static final String USUAL_KEY = "instance";

  public String label() {
    return name.isEmpty() ? column : name;
  }
}
