package org.stowbench.cli;

import java.util.List;
import java.util.function.Consumer;
import org.stowbench.core.InputException;
import org.stowbench.core.Spelling;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.extension.ExtensionPoint;
import org.stowbench.core.extension.Parameter;
import org.stowbench.formats.BinType;

/** Help that is made from the extensions' own descriptions, without loading them. */
final class Listing {
  private static final int INDENT = 21;

  private final Terminal terminal;
  private boolean started;

  /** A command whose help goes on with what is installed. */
  interface Source {
    void explain(Listing listing);
  }

  Listing(Terminal terminal) {
    this.terminal = terminal;
  }

  void brief(String heading, ExtensionPoint<?> point) {
    section(heading, point, extension -> entry(extension.id(), help(extension)));
  }

  void full(String heading, ExtensionPoint<?> point) {
    section(heading, point, this::one);
  }

  private void section(String heading, ExtensionPoint<?> point, Consumer<Extension<?>> printer) {
    heading(heading);
    terminal.catalog().all(point).forEach(printer);
    terminal.catalog().faults(point).forEach(terminal::warn);
  }

  void one(Extension<?> extension) {
    entry(extension.id(), help(extension));
    for (Parameter parameter : extension.parameters()) {
      String expected = parameter.expected();
      String usual =
          parameter
              .defaultValue()
              .map(value -> "; " + value.text() + " by default")
              .orElse(parameter.required() ? "; required" : "");
      entry("    " + parameter.name(), (parameter.help() + " (" + expected + usual + ")").strip());
    }
  }

  /** The presets of bins: all, or the one of a given id. */
  void bins(String heading, String id) {
    List<BinType> all = BinType.presets();
    List<BinType> shown =
        all.stream().filter(type -> id.isEmpty() || type.bin().id().equals(id)).toList();
    if (shown.isEmpty()) {
      throw new InputException(
          "there is no bin \""
              + id
              + "\". "
              + Spelling.remedy(id, all.stream().map(type -> type.bin().id()).toList()));
    }
    heading(heading);
    for (BinType type : shown) {
      entry(
          type.bin().id(),
          Words.measures(type.bin(), type.units())
              + (type.help().isEmpty() ? "" : ". " + type.help() + "."));
    }
  }

  private static String help(Extension<?> extension) {
    return extension.help().isEmpty() ? extension.name() : extension.help();
  }

  private void heading(String heading) {
    if (started) {
      terminal.out().println();
    }
    started = true;
    terminal.out().println(heading + ":");
  }

  private void entry(String name, String text) {
    terminal.out().println(Words.labelled("  " + name, INDENT, text));
  }
}
