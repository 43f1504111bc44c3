package org.stowbench.study.results;

import java.util.List;
import java.util.Optional;

/**
 * What became of one run. Its plan and its trace stay on disk until they are asked for.
 *
 * @param message why there is no plan; otherwise empty
 * @param seconds the wall time of solving
 * @param measures present if there is a plan
 * @param machine the host, its processor, its system and its Java
 * @param versions the bundles that made and verified the plan, each with its version
 */
public record Result(
    String key,
    Status status,
    String message,
    double seconds,
    Optional<Measures> measures,
    String machine,
    List<String> versions) {

  public Result {
    versions = List.copyOf(versions);
  }

  public static Result pending(String key) {
    return new Result(key, Status.PENDING, "", 0, Optional.empty(), "", List.of());
  }
}
