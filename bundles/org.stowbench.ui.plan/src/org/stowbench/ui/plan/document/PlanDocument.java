package org.stowbench.ui.plan.document;

import java.nio.file.Path;
import java.util.Optional;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Plan;
import org.stowbench.core.rule.Problem;
import org.stowbench.ui.plan.model.Kept;
import org.stowbench.ui.plan.model.Revision;

/** What a plan editor holds. */
public sealed interface PlanDocument {
  Plan plan();

  /** The file that the plan's instance is or was in; absent if the plan carries its instance. */
  Optional<Path> instanceFile();

  /**
   * A plan whose instance cannot be had, so that it can be neither verified nor drawn.
   *
   * @param reason why not, in a sentence
   */
  record Orphan(Plan plan, Optional<Path> instanceFile, String reason) implements PlanDocument {}

  /**
   * A plan with its verdict.
   *
   * @param outdated whether it was made for another instance than the one that it was verified with
   * @param drawable whether the instance has every item and bin that the plan names
   * @param rest the problem of packing around what is kept
   */
  record Checked(
      Revision revision,
      Optional<Path> instanceFile,
      boolean outdated,
      boolean drawable,
      Kept kept,
      Problem rest)
      implements PlanDocument {

    /** With locks this takes a while for a large plan. */
    public static Checked of(Revision revision, Optional<Path> instanceFile, boolean outdated) {
      Kept kept = Kept.of(revision);
      Problem problem = revision.problem();
      Problem rest = kept.bins().equals(problem.kept()) ? problem : problem.keeping(kept.bins());
      return new Checked(
          revision, instanceFile, outdated, revision.verdict().isResolved(), kept, rest);
    }

    @Override
    public Plan plan() {
      return revision.plan();
    }

    public Instance instance() {
      return revision.problem().instance();
    }

    /** The same plan, carrying its instance in itself. */
    public Checked standalone() {
      return new Checked(revision, Optional.empty(), outdated, drawable, kept, rest);
    }

    public Checked with(Revision changed) {
      return of(changed, instanceFile, outdated);
    }
  }
}
