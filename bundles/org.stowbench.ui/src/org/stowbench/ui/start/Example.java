package org.stowbench.ui.start;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.stowbench.ui.Editors;
import org.stowbench.ui.FileKind;

/** The shipped examples, each in {@code examples/NAME.instance.json} of the installation. */
public enum Example {
  PARCELS("Parcels", "A depot's parcels in as few roll containers as possible"),
  GROCERY_PALLET("Grocery pallet", "A shop's order, stable and with nothing crushed"),
  MULTI_STOP_TRUCK("Multi-stop truck", "Four stops in order, within the axle limits"),
  CARTON_CHOICE("Carton choice", "The cheapest cartons for a web shop's order"),
  DEPLANO("Deplano 2019", "Balance and load bearing"),
  BALDI("Baldi 2012", "A balanced knapsack"),
  YAN("Yan 2015", "The lowest stack"),
  KHO("Kho 2018", "Parcels on shelves"),
  SORSET("Sørset 2019", "Pallets in sections");

  private final String title;
  private final String summary;

  Example(String title, String summary) {
    this.title = title;
    this.summary = summary;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String title() {
    return title;
  }

  String summary() {
    return summary;
  }

  boolean isFromPaper() {
    return compareTo(DEPLANO) >= 0;
  }

  /** Opens a copy, so that the example stays as it is. */
  void open() {
    Editors.openUntitled(file().getFileName().toString(), Optional.empty(), file());
  }

  /** The system property {@code stowbench.examples} names another folder. */
  Path file() {
    String chosen = System.getProperty("stowbench.examples", "");
    Path folder =
        chosen.isEmpty()
            ? new File(Platform.getInstallLocation().getURL().getPath(), "examples").toPath()
            : Path.of(chosen);
    return folder.resolve(id() + FileKind.INSTANCE.ending());
  }
}
