import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.solve.Solving;
import org.stowbench.core.verify.Verifier;

/** Solves and verifies with the core and auto jars alone, without OSGi. */
public class Pack {
  public static void main(String[] arguments) {
    Bin pallet = Bin.builder("pallet", Vector.of(120, 80, 150)).build();
    Item crate = Item.builder("crate", Vector.of(40, 30, 25)).quantity(90).build();
    Instance instance = Instance.of(Objective.MIN_COST, List.of(pallet), List.of(crate));
    Problem problem = Problem.of(instance, Catalog.fromClassPath());
    Limits limits = Limits.ofTime(Duration.ofSeconds(30));
    Plan plan = new Solving(problem, "auto", Map.of(), limits).run(Progress.NONE).plan();
    boolean valid = new Verifier(problem).verify(plan).isValid();
    System.out.println(plan.bins().size() + " pallets, " + plan.status().id() + ", valid " + valid);
  }
}
