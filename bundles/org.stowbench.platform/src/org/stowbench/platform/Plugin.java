package org.stowbench.platform;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.stowbench.core.registry.Declaration;

/**
 * A bundle, as the user sees it in the list of plug-ins.
 *
 * @param id its symbolic name; the file's name if the jar cannot be read
 * @param jar its file; absent for a bundle of the product
 * @param problem why it is not in use, if it is not
 */
public record Plugin(
    String id,
    String name,
    String version,
    Optional<Path> jar,
    List<Contribution> contributions,
    Optional<String> problem) {
  public Plugin {
    contributions = List.copyOf(contributions);
  }

  /**
   * One extension.
   *
   * @param point the full id of its extension point
   */
  public record Contribution(String point, String id, String name, String help) {
    static Contribution of(Declaration declaration) {
      return new Contribution(
          declaration.point(), declaration.id(), declaration.name(), declaration.help());
    }

    /** What it is, such as {@code solver}. */
    public String kind() {
      return point.substring(point.lastIndexOf('.') + 1).replaceFirst("s$", "");
    }
  }

  public boolean isBuiltIn() {
    return jar.isEmpty();
  }

  Plugin withJar(Path changed) {
    return new Plugin(id, name, version, Optional.of(changed), contributions, problem);
  }

  Plugin withProblem(Optional<String> changed) {
    return new Plugin(id, name, version, jar, contributions, changed);
  }
}
