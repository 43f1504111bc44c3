package org.stowbench.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.stowbench.platform.Installation;
import org.stowbench.platform.Plugin;
import org.stowbench.platform.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists, installs and removes plug-ins. Alone, it lists them. */
@Command(
    name = "plugins",
    description = "Lists, installs and removes plug-ins, which are kept in your own folder.")
final class PluginsCommand implements Callable<Integer> {
  private static final int INDENT = 16;

  private final Terminal terminal;

  PluginsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    return list();
  }

  @Command(name = "list", description = "Shows each bundle with what it contributes.")
  int list() {
    Plugins plugins = Installation.plugins();
    List<Plugin> all = plugins.list();
    print("Part of Stowbench");
    all.stream().filter(Plugin::isBuiltIn).forEach(this::show);
    print("");
    print("Your plug-ins, in " + plugins.folder());
    all.stream().filter(plugin -> !plugin.isBuiltIn()).forEach(this::show);
    if (all.stream().allMatch(Plugin::isBuiltIn)) {
      print("  None. Add one with: stowbench plugins install JAR");
    }
    return ExitStatus.DONE;
  }

  @Command(
      name = "install",
      description = {
        "Checks a plug-in's jar, and copies it into your own folder.",
        Plugins.WARNING
      })
  int install(
      @Parameters(paramLabel = "JAR", description = "An OSGi bundle.") Path jar,
      @Option(
              names = "--replace",
              description = "Take the place of an installed plug-in of the same id.")
          boolean replace) {
    Plugin plugin = Installation.plugins().install(jar, replace);
    print("Installed as " + plugin.jar().orElseThrow());
    show(plugin);
    print(Words.labelled("", 0, Plugins.WARNING));
    return ExitStatus.DONE;
  }

  @Command(name = "remove", description = "Removes one of your plug-ins.")
  int remove(
      @Parameters(paramLabel = "ID", description = "The plug-in's id, as the list shows it.")
          String id) {
    Plugin plugin = Installation.plugins().remove(id);
    print("Removed " + plugin.jar().orElseThrow());
    show(plugin);
    return ExitStatus.DONE;
  }

  private void show(Plugin plugin) {
    print(
        "  "
            + (plugin.id() + " " + plugin.version()).strip()
            + (plugin.name().equals(plugin.id()) ? "" : " (" + plugin.name() + ")"));
    plugin.problem().ifPresent(problem -> print(Words.labelled("    not in use", INDENT, problem)));
    Map<String, StringJoiner> idsByKind = new LinkedHashMap<>();
    plugin
        .contributions()
        .forEach(
            one ->
                idsByKind
                    .computeIfAbsent(one.kind(), kind -> new StringJoiner(", "))
                    .add(one.id()));
    idsByKind.forEach((kind, ids) -> print(Words.labelled("    " + kind, INDENT, ids.toString())));
    if (idsByKind.isEmpty() && plugin.problem().isEmpty()) {
      print("    no extensions of Stowbench; other plug-ins may use it");
    }
  }

  private void print(String line) {
    terminal.out().println(Terminal.plain(line));
  }
}
