package org.stowbench.study.run;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.rule.RuleType;
import org.stowbench.core.solve.Solver;

/** Finds the versions of the bundles that have a hand in a run, with or without OSGi. */
final class Versions {
  private static final String CORE = "org.stowbench.core";

  private final Map<String, String> known = new HashMap<>();

  /** The core's, the solver's and the rules' bundles, each as its name and its version. */
  List<String> of(Problem problem, String solverId) {
    Set<String> versions = new TreeSet<>();
    versions.add(describe(CORE, () -> problem));
    Extension<Solver> solver = problem.catalog().get(Solver.POINT, solverId);
    versions.add(describe(solver.bundle(), solver::create));
    for (RuleSpec spec : problem.instance().rules()) {
      Extension<RuleType> rule = problem.catalog().get(RuleType.POINT, spec.rule());
      versions.add(describe(rule.bundle(), rule::create));
    }
    return List.copyOf(versions);
  }

  private String describe(String bundle, Supplier<Object> member) {
    if (!known.containsKey(bundle)) {
      known.put(
          bundle,
          (bundle + " " + version(bundle, member.get().getClass().getClassLoader())).strip());
    }
    return known.getOrDefault(bundle, bundle);
  }

  private static String version(String bundle, ClassLoader loader) {
    try {
      for (URL address : Collections.list(loader.getResources(JarFile.MANIFEST_NAME))) {
        try (InputStream in = address.openStream()) {
          Attributes headers = new Manifest(in).getMainAttributes();
          if (String.valueOf(headers.getValue("Bundle-SymbolicName"))
              .split(";")[0]
              .strip()
              .equals(bundle)) {
            return String.valueOf(headers.getValue("Bundle-Version"));
          }
        }
      }
      return "of unknown version";
    } catch (IOException unreadable) {
      return "of unknown version";
    }
  }
}
