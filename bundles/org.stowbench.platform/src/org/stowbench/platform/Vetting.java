package org.stowbench.platform;

import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.stowbench.core.PluginException;
import org.stowbench.core.Spelling;
import org.stowbench.core.exchange.Generator;
import org.stowbench.core.exchange.Report;
import org.stowbench.core.extension.ExtensionPoint;
import org.stowbench.core.registry.Declaration;
import org.stowbench.core.registry.Declarations;
import org.stowbench.core.rule.Preset;
import org.stowbench.core.rule.RuleType;
import org.stowbench.core.solve.Solver;

/** Finds out whether a plug-in fits in, without running any of its code. */
final class Vetting {
  private static final List<ExtensionPoint<?>> CORE_POINTS =
      List.of(Solver.POINT, RuleType.POINT, Preset.POINT, Generator.POINT, Report.POINT);

  private Vetting() {}

  /** Asked before the plug-in enters, so that it can never hide an extension, even for a moment. */
  static void checkIds(Registry registry, Plugin plugin) throws Refusal {
    Set<List<String>> own = new HashSet<>();
    for (Plugin.Contribution one : plugin.contributions()) {
      if (!own.add(List.of(one.point(), one.id()))) {
        throw new Refusal(
            "it declares the " + one.kind() + " \"" + one.id() + "\" twice. Give each its own id.");
      }
      for (Declaration other : registry.declarations(one.point())) {
        if (one.id().equals(other.id()) && !other.bundle().equals(plugin.id())) {
          throw new Refusal(
              "its "
                  + one.kind()
                  + " has the id \""
                  + one.id()
                  + "\", which "
                  + other.bundle()
                  + " already uses. Give it another id.");
        }
      }
    }
  }

  /** Checks the declarations of a resolved plug-in, and their classes. */
  static void checkDeclarations(Registry registry, Plugin plugin, Bundle bundle) throws Refusal {
    List<String> known = registry.points();
    for (Plugin.Contribution one : plugin.contributions()) {
      if (!known.contains(one.point())) {
        throw new Refusal(
            "it extends \""
                + one.point()
                + "\", which is no extension point here. "
                + Spelling.remedy(one.point(), known));
      }
    }
    for (Declaration declaration : registry.declarations(bundle)) {
      ExtensionPoint<?> point = pointOf(Plugin.Contribution.of(declaration));
      try {
        Declarations.read(point, declaration);
      } catch (PluginException fault) {
        throw new Refusal("its plugin.xml is faulty. " + fault.getMessage());
      }
      // Equinox lets data for the class follow a colon.
      checkClass(bundle, declaration.className().split(":", -1)[0].strip(), point.type());
    }
  }

  /** The interfaces of other bundles' points are not known here, so any class will do for them. */
  private static ExtensionPoint<?> pointOf(Plugin.Contribution contribution) {
    return CORE_POINTS.stream()
        .filter(core -> core.id().equals(contribution.point()))
        .findFirst()
        .orElseGet(
            () -> new ExtensionPoint<>(contribution.point(), contribution.kind(), Object.class));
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
