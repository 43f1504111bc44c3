package org.stowbench.render;

import java.util.regex.Pattern;
import org.stowbench.core.model.Item;

/** What people call an item. */
public final class ItemNames {
  /** What item lists call the column that says what an article number stands for. */
  private static final Pattern DESCRIPTION =
      Pattern.compile(
          "(?iu)((item|product) )?(description|name)|(artikel)?(bezeichnung|beschreibung|omschrijving)|désignation|libellé|descripción|nom|nombre|naam");

  private ItemNames() {}

  /** The item's id, with its description if it has one: {@code 4711 (Orange juice)}. */
  public static String of(Item item) {
    return item.attributes().entrySet().stream()
        .filter(attribute -> DESCRIPTION.matcher(attribute.getKey()).matches())
        .map(attribute -> attribute.getValue().text())
        .filter(text -> !text.isBlank() && !text.equalsIgnoreCase(item.id()))
        .findFirst()
        .map(text -> item.id() + " (" + text + ")")
        .orElse(item.id());
  }
}
