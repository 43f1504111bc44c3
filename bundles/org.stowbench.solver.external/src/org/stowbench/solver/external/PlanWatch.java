package org.stowbench.solver.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import org.stowbench.core.InputException;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Plans;
import org.stowbench.core.solve.Run;
import org.stowbench.core.verify.Verdict;
import org.stowbench.formats.PlanJson;

/**
 * Offers each valid plan that appears in a file. It believes the placements, and no other claim.
 */
final class PlanWatch {
  private final Problem problem;
  private final Path file;
  private final Run run;
  private List<Object> seen = List.of();
  private Optional<String> fault =
      Optional.of("wrote no plan to the file that its second argument names.");
  private Optional<List<PackedBin>> refused = Optional.empty();
  private boolean offered;

  PlanWatch(Problem problem, Path file, Run run) {
    this.problem = problem;
    this.file = file;
    this.run = run;
  }

  /** Reads the file if it has changed. */
  void look() throws IOException {
    BasicFileAttributes attributes;
    try {
      attributes = Files.readAttributes(file, BasicFileAttributes.class);
    } catch (NoSuchFileException notYet) {
      return;
    }
    List<Object> stamp = List.of(attributes.size(), attributes.lastModifiedTime());
    if (!stamp.equals(seen)) {
      seen = stamp;
      fault = offer();
    }
  }

  private Optional<String> offer() {
    refused = Optional.empty();
    List<PackedBin> bins;
    try {
      bins = PlanJson.read(file).bins();
    } catch (InputException unreadable) {
      String message =
          String.valueOf(unreadable.getMessage())
              .replace(file.toString(), String.valueOf(file.getFileName()));
      return Optional.of("wrote a plan that cannot be read: " + message);
    }
    Verdict verdict = Plans.judge(problem, bins);
    if (!verdict.isValid()) {
      refused = Optional.of(bins);
      return Optional.of("wrote a plan that is not valid: " + verdict.findings().get(0) + ".");
    }
    run.offer(bins);
    offered = true;
    return Optional.empty();
  }

  /** Hands in the last plan if it is not valid, so that the run fails as any solver's would. */
  void ownUp() {
    refused.ifPresent(run::offer);
  }

  boolean hasSeenFile() {
    return !seen.isEmpty();
  }

  boolean hasOffered() {
    return offered;
  }

  /** What is wrong with the file as it was last seen, as the end of a sentence. */
  Optional<String> fault() {
    return fault;
  }
}
