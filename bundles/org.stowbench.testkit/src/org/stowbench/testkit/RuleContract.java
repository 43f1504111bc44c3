package org.stowbench.testkit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.verify.Finding;
import org.stowbench.core.verify.Verifier;

/** Checks that a problem's rules keep their contract, on loads built at random. */
public final class RuleContract {
  private static final int STEPS = 120;

  private final Problem problem;
  private final Lattice lattice;
  private final Draft draft;
  private final SplittableRandom random;

  private RuleContract(Problem problem, long seed) {
    this.problem = problem;
    random = new SplittableRandom(seed);
    lattice = Lattice.of(problem);
    draft = new Draft(lattice, random.nextInt(problem.instance().bins().size()));
  }

  /**
   * Adds boxes to a bin and takes them out again. At each step the rules' fast tests must agree
   * with their full checks.
   *
   * @return how often each rule refused a box, by its id, so that a test can see that it bites
   * @throws AssertionError with the load at fault, if they disagree
   */
  public static Map<String, Integer> check(Problem problem, long seed) {
    RuleContract contract = new RuleContract(problem, seed);
    Map<String, Integer> refusals = new TreeMap<>();
    for (int step = 0; step < STEPS; step++) {
      contract.step().ifPresent(rule -> refusals.merge(rule, 1, Integer::sum));
    }
    return refusals;
  }

  private Optional<String> step() {
    if (random.nextInt(25) == 0) {
      draft.truncate(draft.size() / 2);
    }
    List<Lattice.Shape> shapes = lattice.shapes(random.nextInt(problem.instance().items().size()));
    if (shapes.isEmpty()) {
      return Optional.empty();
    }
    Lattice.Shape shape = shapes.get(random.nextInt(shapes.size()));
    int x = near(draft::minX, draft::maxX, shape.length());
    int y = near(draft::minY, draft::maxY, shape.width());
    int z =
        random.nextInt(4) == 0
            ? near(draft::minZ, draft::maxZ, shape.height())
            : landing(shape, x, y);
    List<Placement> placements = new ArrayList<>(draft.packed().placements());
    placements.add(lattice.placement(shape, x, y, z));
    PackedBin tried = draft.packed().withPlacements(placements);
    boolean hasRoom = draft.hasRoom(shape, x, y, z);
    List<Finding> findings = incurableFindings(tried);
    boolean admitted = draft.add(shape, x, y, z);
    if (admitted != findings.isEmpty()) {
      throw new AssertionError(
          (admitted
                  ? "The fast test admits a box despite " + findings
                  : "The fast test of " + draft.refusal() + " refuses a valid box")
              + ". It is the last of "
              + tried
              + " under "
              + problem.instance().rules());
    }
    return admitted || !hasRoom ? Optional.empty() : Optional.of(draft.refusal());
  }

  private List<Finding> incurableFindings(PackedBin tried) {
    Set<String> ignored = new HashSet<>(Set.of(Finding.ORDER));
    problem.rules(draft.bin()).stream()
        .filter(active -> active.rule().isCurable())
        .forEach(active -> ignored.add(active.id()));
    return new Verifier(problem)
        .check(problem.load(tried), 0).stream()
            .filter(finding -> !ignored.contains(finding.rule()))
            .toList();
  }

  /** A coordinate at or close to the wall, or to a face of some box. */
  private int near(IntUnaryOperator start, IntUnaryOperator end, int side) {
    int shift = random.nextInt(4) == 0 ? random.nextInt(-2, 3) : 0;
    if (draft.size() == 0 || random.nextInt(6) == 0) {
      return shift;
    }
    int box = random.nextInt(draft.size());
    int[] faces = {
      start.applyAsInt(box),
      end.applyAsInt(box),
      start.applyAsInt(box) - side,
      end.applyAsInt(box) - side
    };
    return faces[random.nextInt(faces.length)] + shift;
  }

  /** Where a box that is dropped at this place comes to rest, or a shelf. */
  private int landing(Lattice.Shape shape, int x, int y) {
    List<BigDecimal> shelves = draft.packed().shelves();
    if (!shelves.isEmpty() && random.nextInt(4) == 0) {
      return lattice.steps(shelves.get(random.nextInt(shelves.size())));
    }
    int count =
        draft.findOverlapping(
            x, y, 0, x + shape.length(), y + shape.width(), draft.room().height());
    return IntStream.range(0, count).map(index -> draft.maxZ(draft.found(index))).max().orElse(0);
  }
}
