package org.stowbench.formats.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The kinds of sheet, each with the fields that it may have. */
enum Vocabulary {
  ITEMS("--map", List.copyOf(EnumSet.range(Field.ID, Field.IGNORE))),
  CARTONS(
      "--bin-map",
      List.of(
          Field.CARTON,
          Field.LENGTH,
          Field.WIDTH,
          Field.HEIGHT,
          Field.DEPTH,
          Field.SIZE,
          Field.MAX_WEIGHT,
          Field.MAX_GROSS,
          Field.TARE,
          Field.COUNT,
          Field.COST,
          Field.LENGTH_UNIT,
          Field.WEIGHT_UNIT,
          Field.ATTRIBUTE,
          Field.IGNORE)),
  PLACEMENTS(
      "",
      List.of(
          Field.BIN,
          Field.BIN_TYPE,
          Field.STEP,
          Field.ID,
          Field.X,
          Field.Y,
          Field.Z,
          Field.ORIENTATION,
          Field.REVERSED,
          Field.LENGTH,
          Field.WIDTH,
          Field.HEIGHT,
          Field.SIZE,
          Field.SHELVES,
          Field.LENGTH_UNIT));

  private final String option;
  private final List<Field> fields;

  Vocabulary(String option, List<Field> fields) {
    this.option = option;
    this.fields = fields;
  }

  List<Field> fields() {
    return fields;
  }

  /** The option that names columns; empty if there is none. */
  String option() {
    return option;
  }

  /** The fields that a sheet must have and that are not among these. */
  List<Field> missing(Set<Field> present) {
    List<Field> needed =
        this == PLACEMENTS
            ? List.of(Field.ID, Field.X, Field.Y, Field.Z)
            : present.contains(Field.SIZE) ? List.of() : Field.SIDES;
    return needed.stream().filter(field -> !present.contains(field)).toList();
  }
}
