package org.stowbench.formats.table;

import java.util.Optional;

/**
 * A column, and how it is understood.
 *
 * @param index from 0
 * @param header empty if it has none
 * @param unit the one that its header or the user states
 */
public record Column(int index, String header, Field field, Optional<Unit> unit) {
  /** As a spreadsheet names it, such as {@code C}. */
  public String letter() {
    return Table.letter(index);
  }

  Column as(Field changed) {
    return new Column(index, header, changed, unit.filter(changed::takes));
  }

  /** For messages: {@code column C (Length)}. */
  @Override
  public String toString() {
    return "column " + letter() + (header.isEmpty() ? "" : " (" + header + ")");
  }
}
