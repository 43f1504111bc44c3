package org.stowbench.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Bin;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Guard;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Rule;
import org.stowbench.core.rule.RuleType;
import org.stowbench.core.rule.Violation;

/** Every item's x and y are multiples of a step. */
public final class Grid implements RuleType {
  @Override
  public Rule create(Settings settings, Bin bin) {
    BigDecimal step = settings.decimal("step");
    if (step.signum() <= 0) {
      throw InputException.inField(
          "step", "step is " + Decimals.exact(step) + ". Give a length above 0.");
    }
    return new Steps(step);
  }

  private record Steps(BigDecimal step) implements Rule {
    @Override
    public List<Violation> check(Load load) {
      return load.boxes().stream()
          .filter(
              box ->
                  box.low().x().remainder(step).signum() != 0
                      || box.low().y().remainder(step).signum() != 0)
          .map(
              box ->
                  Violation.of(box + " is off the grid of " + load.units().lengthText(step), box))
          .toList();
    }

    @Override
    public Optional<Guard> guard(Draft draft) {
      int steps = draft.lattice().steps(step);
      return Optional.of(box -> draft.minX(box) % steps == 0 && draft.minY(box) % steps == 0);
    }

    @Override
    public List<Hint> hints() {
      return List.of(new Hint.Grid(step));
    }
  }
}
