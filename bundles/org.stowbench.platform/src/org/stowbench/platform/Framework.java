package org.stowbench.platform;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;
import org.stowbench.core.PluginException;

/** Puts the user's jars into the running Equinox, and takes them out again. */
final class Framework {
  private static final String LOCATION = "stowbench-plugin:";
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final Pattern TERM = Pattern.compile("\\(([\\w.-]+)(>?=)([^()]*)\\)");

  private final BundleContext context;
  private final FrameworkWiring wiring;

  Framework() {
    // This bundle is never started, so it has no context of its own.
    context =
        FrameworkUtil.getBundle(Platform.class)
            .getBundleContext()
            .getBundle(Constants.SYSTEM_BUNDLE_ID)
            .getBundleContext();
    wiring = context.getBundle().adapt(FrameworkWiring.class);
  }

  static boolean isUsers(Bundle bundle) {
    return bundle.getLocation().startsWith(LOCATION);
  }

  /** The bundles of the product. */
  Stream<Bundle> builtIn() {
    return Stream.of(context.getBundles()).filter(bundle -> !isUsers(bundle));
  }

  /**
   * Installs the jar where it lies. A copy would go into the framework's cache, which all processes
   * of one installation share, and from which the next to start would delete it.
   */
  Bundle install(PluginFolder.Entry entry) throws Refusal {
    String location = LOCATION + entry.file() + "@" + entry.modified();
    try (InputStream reference = new URL("reference:" + entry.file().toUri()).openStream()) {
      Bundle bundle = context.installBundle(location, reference);
      // Equinox marks a bundle with lazy activation as started, so that merely looking at one of
      // its classes would run its activator.
      bundle.stop();
      return bundle;
    } catch (BundleException | IOException fault) {
      throw new Refusal("it is not a sound bundle: " + fault.getMessage());
    }
  }

  /** Wires the bundle to what it needs, which puts its extensions into the registry. */
  void resolve(Bundle bundle) throws Refusal {
    if (wiring.resolveBundles(List.of(bundle))) {
      return;
    }
    List<String> missing =
        bundle.adapt(BundleRevision.class).getRequirements(null).stream()
            .filter(
                need ->
                    !need.getDirectives().containsKey(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE)
                        || Namespace.RESOLUTION_MANDATORY.equals(
                            need.getDirectives().get(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE)))
            .filter(
                need ->
                    wiring.findProviders(need).stream()
                        .map(provider -> provider.getRevision().getBundle())
                        .noneMatch(
                            provider ->
                                provider.equals(bundle) || provider.getState() != Bundle.INSTALLED))
            .map(Framework::describe)
            .toList();
    throw new Refusal(
        missing.isEmpty()
            ? "what it needs conflicts with the bundles in use. Build it against this version of Stowbench."
            : "it needs "
                + String.join(" and ", missing)
                + ", which this installation lacks. Install that first, or ask its author for a build that fits.");
  }

  /** Gives a bundle that has been vetted its lazy activation back, if it asks for that. */
  void allowLazyStart(Bundle bundle) throws Refusal {
    if (Objects.requireNonNullElse(bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY), "")
        .strip()
        .startsWith(Constants.ACTIVATION_LAZY)) {
      try {
        bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
      } catch (BundleException fault) {
        throw new Refusal("it cannot be started: " + fault.getMessage());
      }
    }
  }

  /** Words for a filter such as {@code (&(osgi.wiring.package=a.b)(version>=2))}. */
  private static String describe(Requirement need) {
    String filter = need.getDirectives().getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, "");
    List<MatchResult> terms = TERM.matcher(filter).results().toList();
    Optional<String> name =
        terms.stream()
            .filter(term -> term.group(1).equals(need.getNamespace()))
            .map(term -> term.group(3))
            .findFirst();
    List<String> versions =
        terms.stream()
            .filter(term -> term.group(1).endsWith("version"))
            .map(term -> term.group(3))
            .toList();
    String range =
        versions.isEmpty()
            ? ""
            : " "
                + versions.get(0)
                + (versions.size() > 1 ? " up to " + versions.get(1) : " or later");
    return switch (need.getNamespace()) {
      case BundleRevision.BUNDLE_NAMESPACE -> "the bundle " + name.orElse(filter) + range;
      case BundleRevision.PACKAGE_NAMESPACE -> "the package " + name.orElse(filter) + range;
      case "osgi.ee" -> "Java" + range;
      default -> "the capability " + need.getNamespace() + " " + filter;
    };
  }

  /** The other bundles that use this one. */
  List<String> dependents(Bundle bundle) {
    return Stream.ofNullable(bundle.adapt(BundleWiring.class))
        .flatMap(wires -> wires.getProvidedWires(null).stream())
        .map(wire -> wire.getRequirer().getBundle())
        .filter(other -> !other.equals(bundle) && other.getState() != Bundle.UNINSTALLED)
        .map(Bundle::getSymbolicName)
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns when the bundle's extensions and packages are gone. Its dependents are unresolved. */
  void uninstall(Bundle bundle) {
    CompletableFuture<Boolean> refreshed = new CompletableFuture<>();
    try {
      bundle.uninstall();
    } catch (BundleException fault) {
      throw new PluginException(
          "The plug-in " + bundle.getSymbolicName() + " cannot be unloaded", fault);
    }
    wiring.refreshBundles(List.of(bundle), event -> refreshed.complete(true));
    refreshed.completeOnTimeout(false, PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
  }
}
