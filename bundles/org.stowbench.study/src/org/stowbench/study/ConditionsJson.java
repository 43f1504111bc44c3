package org.stowbench.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import org.stowbench.study.json.Field;

/** The {@link Conditions}, as fields of a study or of a task. */
public final class ConditionsJson {
  private static final int LEAST_MEMORY = 64;
  private static final int MOST = 100_000_000;

  private ConditionsJson() {}

  public static Conditions read(Field root) {
    return new Conditions(
        root.get("parallel").optional(field -> count(field, 1)),
        root.get("warmUp")
            .optional(field -> field.decimal().signum() == 0 ? Duration.ZERO : duration(field))
            .orElse(Conditions.DEFAULT.warmUp()),
        root.get("timeout").optional(ConditionsJson::duration),
        root.get("memory").optional(field -> count(field, LEAST_MEMORY)),
        root.get("isolate").optional(Field::flag).orElse(false));
  }

  public static void write(Conditions conditions, ObjectNode root) {
    conditions.parallel().ifPresent(count -> root.put("parallel", count.intValue()));
    if (!conditions.warmUp().equals(Conditions.DEFAULT.warmUp())) {
      root.put("warmUp", Budget.seconds(conditions.warmUp()));
    }
    conditions.timeout().ifPresent(timeout -> root.put("timeout", Budget.seconds(timeout)));
    conditions.memory().ifPresent(megabytes -> root.put("memory", megabytes.intValue()));
    if (conditions.isolate()) {
      root.put("isolate", true);
    }
  }

  static Duration duration(Field field) {
    return Budget.duration(field.path(), field.decimal());
  }

  static int count(Field field, int least) {
    if (field.whole() < least || field.whole() > MOST) {
      throw field.refusal("a whole number from " + least + " to " + MOST);
    }
    return (int) field.whole();
  }
}
