package org.stowbench.platform;

import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.stowbench.core.Spelling;
import org.stowbench.core.exchange.Generator;
import org.stowbench.core.exchange.Report;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.ExtensionPoint;
import org.stowbench.core.rule.Preset;
import org.stowbench.core.rule.RuleType;
import org.stowbench.core.solve.Solver;

/** What the extension registry holds for Stowbench's points, and whether a plug-in fits in. */
final class Registry {
  private static final List<ExtensionPoint<?>> CORE_POINTS =
      List.of(Solver.POINT, RuleType.POINT, Preset.POINT, Generator.POINT, Report.POINT);

  private final IExtensionRegistry registry = RegistryFactory.getRegistry();
  private final Catalog catalog;

  Registry(Catalog catalog) {
    this.catalog = catalog;
  }

  private List<String> points() {
    return Stream.of(registry.getExtensionPoints())
        .map(IExtensionPoint::getUniqueIdentifier)
        .filter(id -> id.startsWith(PluginJar.OUR_POINTS))
        .sorted()
        .toList();
  }

  private List<IConfigurationElement> elements(String point, Bundle bundle) {
    return Stream.of(registry.getConfigurationElementsFor(point))
        .filter(element -> element.getContributor().getName().equals(bundle.getSymbolicName()))
        .toList();
  }

  List<Plugin.Contribution> contributions(Bundle bundle) {
    return points().stream()
        .flatMap(
            point ->
                elements(point, bundle).stream()
                    .map(
                        element ->
                            PluginJar.contribution(
                                point,
                                name ->
                                    Objects.requireNonNullElse(element.getAttribute(name), ""))))
        .toList();
  }

  /** Asked before the plug-in enters, so that it can never hide an extension, even for a moment. */
  void checkIds(Plugin plugin) throws Refusal {
    Set<List<String>> own = new HashSet<>();
    for (Plugin.Contribution one : plugin.contributions()) {
      if (!own.add(List.of(one.point(), one.id()))) {
        throw new Refusal(
            "it declares the " + one.kind() + " \"" + one.id() + "\" twice. Give each its own id.");
      }
      for (IConfigurationElement other : registry.getConfigurationElementsFor(one.point())) {
        String holder = other.getContributor().getName();
        if (one.id().equals(other.getAttribute("id")) && !holder.equals(plugin.id())) {
          throw new Refusal(
              "its "
                  + one.kind()
                  + " has the id \""
                  + one.id()
                  + "\", which "
                  + holder
                  + " already uses. Give it another id.");
        }
      }
    }
  }

  /**
   * Checks the declarations of a resolved plug-in, and their classes, without running any of its
   * code.
   */
  void checkDeclarations(Plugin plugin, Bundle bundle) throws Refusal {
    List<String> known = points();
    for (Plugin.Contribution one : plugin.contributions()) {
      if (!known.contains(one.point())) {
        throw new Refusal(
            "it extends \""
                + one.point()
                + "\", which is no extension point here. "
                + Spelling.remedy(one.point(), known));
      }
      ExtensionPoint<?> point =
          CORE_POINTS.stream()
              .filter(core -> core.id().equals(one.point()))
              .findFirst()
              .orElseGet(() -> new ExtensionPoint<>(one.point(), one.kind(), Object.class));
      Optional<String> fault =
          catalog.faults(point).stream()
              .filter(text -> text.contains(" of " + plugin.id() + " "))
              .findFirst();
      if (fault.isPresent()) {
        throw new Refusal("its plugin.xml is faulty. " + fault.get());
      }
      for (IConfigurationElement element : elements(one.point(), bundle)) {
        checkClass(bundle, element.getAttribute("class").split(":", -1)[0].strip(), point.type());
      }
    }
  }

  private static void checkClass(Bundle bundle, String name, Class<?> expected) throws Refusal {
    try {
      Class<?> type = bundle.loadClass(name);
      if (!expected.isAssignableFrom(type)) {
        throw new Refusal(
            "its class "
                + name
                + " does not implement Stowbench's "
                + expected.getName()
                + ". Implement it, and leave the API's classes out of the jar.");
      }
      if (!Modifier.isPublic(type.getConstructor().getDeclaringClass().getModifiers())) {
        throw new NoSuchMethodException();
      }
    } catch (NoSuchMethodException fault) {
      throw new Refusal(
          "its class "
              + name
              + " cannot be made. Make it public, with a public constructor that takes no arguments.");
    } catch (ClassNotFoundException fault) {
      throw new Refusal(
          "its plugin.xml names the class " + name + ", which it lacks. Correct the name.");
    } catch (UnsupportedClassVersionError fault) {
      throw new Refusal(
          "it was compiled for a later Java than "
              + Runtime.version().feature()
              + ". Compile it with --release 17.");
    } catch (LinkageError fault) {
      throw new Refusal(
          "its class "
              + name
              + " cannot be loaded ("
              + fault
              + "). Name what it uses in the manifest's Import-Package.");
    }
  }
}
