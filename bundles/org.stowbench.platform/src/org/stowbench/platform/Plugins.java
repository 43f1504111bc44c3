package org.stowbench.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.stowbench.core.InputException;
import org.stowbench.core.Spelling;

/**
 * The user's own plug-ins. The folder of jars is the only record of them, and every method first
 * brings this process into line with it. Any thread may call, though none that must not wait.
 */
public final class Plugins {
  /** What to tell whoever installs one. */
  public static final String WARNING =
      "A plug-in runs with your rights: it can read, change and send your files. Install only what you trust.";

  private final PluginFolder folder;
  private final Registry registry;
  private final Framework framework = new Framework();
  private final Map<PluginFolder.Entry, Loaded> loaded = new HashMap<>();
  private final Map<PluginFolder.Entry, Plugin> refused = new HashMap<>();

  private record Loaded(Plugin plugin, Bundle bundle) {}

  Plugins(PluginFolder folder, Registry registry) {
    this.folder = folder;
    this.registry = registry;
  }

  public Path folder() {
    return folder.path();
  }

  /**
   * The user's plug-ins, usable or not, and then the product's bundles that contribute anything.
   */
  public synchronized List<Plugin> list() {
    refresh();
    Stream<Plugin> builtIn =
        framework
            .builtIn()
            .filter(
                bundle -> String.valueOf(bundle.getSymbolicName()).startsWith(PluginJar.OUR_POINTS))
            .map(this::describe)
            .filter(plugin -> !plugin.contributions().isEmpty())
            .sorted(Comparator.comparing(Plugin::id));
    return Stream.concat(own().stream(), builtIn).toList();
  }

  /** Those in use come first. */
  private List<Plugin> own() {
    return Stream.concat(loaded.values().stream().map(Loaded::plugin), refused.values().stream())
        .sorted(
            Comparator.comparing((Plugin plugin) -> plugin.problem().isPresent())
                .thenComparing(Plugin::id))
        .toList();
  }

  private Plugin describe(Bundle bundle) {
    Version version = bundle.getVersion();
    return new Plugin(
        bundle.getSymbolicName(),
        Objects.requireNonNullElse(
            bundle.getHeaders().get(Constants.BUNDLE_NAME), bundle.getSymbolicName()),
        version.getMajor() + "." + version.getMinor() + "." + version.getMicro(),
        Optional.empty(),
        registry.declarations(bundle).stream().map(Plugin.Contribution::of).toList(),
        Optional.empty());
  }

  /**
   * What a jar would bring, for asking the user first.
   *
   * @throws InputException if it is no plug-in
   */
  public Plugin inspect(Path jar) {
    try {
      if (!Files.isRegularFile(jar)) {
        throw new Refusal(
            (Files.isDirectory(jar) ? "it is a folder." : "there is no such file.")
                + " Name the plug-in's jar.");
      }
      PluginJar.checkContent(jar);
      return PluginJar.read(jar);
    } catch (Refusal refusal) {
      throw notInstalled(jar, refusal.reason());
    }
  }

  /**
   * Copies the jar into the user's folder, and puts it to use at once.
   *
   * @param replace whether it may take the place of a plug-in of the same id
   * @throws InputException with the reason, if it is refused. Nothing has changed then.
   */
  public synchronized Plugin install(Path jar, boolean replace) {
    inspect(jar);
    try {
      return folder.exclusively(() -> tryAndCommit(jar, replace));
    } catch (Refusal refusal) {
      throw notInstalled(jar, refusal.reason());
    } catch (IOException fault) {
      throw notInstalled(jar, cannotChange(fault));
    } finally {
      refresh();
    }
  }

  private Plugin tryAndCommit(Path jar, boolean replace) throws IOException, Refusal {
    refresh();
    PluginFolder.Entry staged = folder.stage(jar);
    try {
      Plugin plugin = PluginJar.read(staged.file());
      Optional<Plugin> old =
          own().stream().filter(other -> other.id().equals(plugin.id())).findFirst();
      if (old.isPresent() && !replace) {
        throw new Refusal(
            "the plug-in "
                + plugin.id()
                + " is already installed, in version "
                + old.get().version()
                + ". Replace it (--replace), or remove it first.");
      }
      unload(one -> one.plugin().id().equals(plugin.id()));
      framework.uninstall(load(staged, plugin));
      Path file = folder.commit(staged, plugin.id(), old.flatMap(Plugin::jar));
      return plugin.withJar(file);
    } finally {
      Files.deleteIfExists(staged.file());
    }
  }

  /**
   * Takes a plug-in out of use and out of the user's folder.
   *
   * @throws InputException if it is not one of the user's, or another one needs it
   */
  public synchronized Plugin remove(String id) {
    try {
      return folder.exclusively(
          () -> {
            Plugin plugin = removable(id);
            unload(one -> one.plugin().equals(plugin));
            Files.deleteIfExists(plugin.jar().orElseThrow());
            return plugin;
          });
    } catch (Refusal refusal) {
      throw new InputException(id + " cannot be removed: " + refusal.reason());
    } catch (IOException fault) {
      throw new InputException(id + " cannot be removed: " + cannotChange(fault));
    } finally {
      refresh();
    }
  }

  private Plugin removable(String id) throws Refusal {
    refresh();
    // Of two jars with one id, the one that is not in use goes first.
    Optional<Plugin> found =
        own().stream().filter(plugin -> plugin.id().equals(id)).reduce((first, second) -> second);
    if (found.isEmpty()) {
      throw new Refusal(whyNotFound(id));
    }
    List<String> dependents =
        loaded.values().stream()
            .filter(one -> one.plugin().equals(found.get()))
            .flatMap(one -> framework.dependents(one.bundle()).stream())
            .toList();
    if (!dependents.isEmpty()) {
      throw new Refusal(
          "it is needed by " + String.join(" and ", dependents) + ". Remove that first.");
    }
    return found.get();
  }

  private String whyNotFound(String id) {
    if (isBuiltIn(id)) {
      return "it is part of Stowbench. Only plug-ins that you installed can be removed.";
    }
    for (Plugin plugin : own()) {
      if (plugin.contributions().stream().anyMatch(one -> one.id().equals(id))) {
        return "it is part of a plug-in. Remove " + plugin.id() + ".";
      }
    }
    return "no such plug-in is installed. "
        + Spelling.remedy(id, own().stream().map(Plugin::id).toList());
  }

  /** Takes up what other processes, or the user's file manager, have done to the folder. */
  public synchronized void refresh() {
    List<PluginFolder.Entry> entries = folder.entries();
    Set<PluginFolder.Entry> known = new HashSet<>(loaded.keySet());
    known.addAll(refused.keySet());
    if (known.equals(new HashSet<>(entries))) {
      return;
    }
    List<Loaded> gone =
        loaded.keySet().stream()
            .filter(entry -> !entries.contains(entry))
            .map(entry -> Objects.requireNonNull(loaded.get(entry)))
            .toList();
    unload(gone::contains);
    // One plug-in may need another that comes later, so go round until nothing more loads.
    int before;
    do {
      before = loaded.size();
      refused.clear();
      entries.stream().filter(entry -> !loaded.containsKey(entry)).forEach(this::loadOrRefuse);
    } while (loaded.size() > before && !refused.isEmpty());
  }

  private void loadOrRefuse(PluginFolder.Entry entry) {
    String name = String.valueOf(entry.file().getFileName());
    Plugin plugin =
        new Plugin(name, name, "", Optional.of(entry.file()), List.of(), Optional.empty());
    try {
      plugin = PluginJar.read(entry.file());
      loaded.put(entry, new Loaded(plugin, load(entry, plugin)));
    } catch (Refusal refusal) {
      refused.put(entry, plugin.withProblem(Optional.of(refusal.reason())));
    }
  }

  private Bundle load(PluginFolder.Entry entry, Plugin plugin) throws Refusal {
    if (isBuiltIn(plugin.id())
        || loaded.values().stream().anyMatch(other -> other.plugin().id().equals(plugin.id()))) {
      throw new Refusal(
          "its id "
              + plugin.id()
              + " is that of a bundle which is already in use. Give it another Bundle-SymbolicName.");
    }
    Vetting.checkIds(registry, plugin);
    Bundle bundle = framework.install(entry);
    try {
      framework.resolve(bundle);
      Vetting.checkDeclarations(registry, plugin, bundle);
      framework.allowLazyStart(bundle);
      return bundle;
    } catch (Refusal refusal) {
      framework.uninstall(bundle);
      throw refusal;
    }
  }

  /** Unloads the chosen plug-ins, and those that use them. The next refresh tries those again. */
  private void unload(Predicate<Loaded> chosen) {
    for (Loaded one : List.copyOf(loaded.values())) {
      if (chosen.test(one) && loaded.values().remove(one)) {
        List<String> dependents = framework.dependents(one.bundle());
        unload(other -> dependents.contains(other.plugin().id()));
        framework.uninstall(one.bundle());
        // It may have held an id that another jar was refused for.
        refused.clear();
      }
    }
  }

  private boolean isBuiltIn(String id) {
    return framework.builtIn().anyMatch(bundle -> id.equals(bundle.getSymbolicName()));
  }

  private String cannotChange(IOException fault) {
    return "the folder "
        + folder.path()
        + " cannot be changed ("
        + fault
        + "). Check its permissions, and close other windows of Stowbench.";
  }

  private static InputException notInstalled(Path jar, String reason) {
    return new InputException(jar + " cannot be installed: " + reason);
  }
}
