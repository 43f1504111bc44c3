package org.stowbench.study.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.stowbench.core.Decimals;
import org.stowbench.core.model.Value;
import org.stowbench.core.solve.Limits;
import org.stowbench.study.json.Field;
import org.stowbench.study.json.Json;

/**
 * All that decides a run's result. Names play no part, so renaming reruns nothing.
 *
 * @param instance the fingerprint of the instance under its variant
 * @param parameters the solver's parameters, defaults included
 */
public record Job(String instance, String solver, Map<String, Value> parameters, Limits limits) {
  private static final int KEY_BYTES = 12;

  /** The name of the run's files. It is part of the stored format, so it must never change. */
  public String key() {
    StringBuilder text = new StringBuilder(instance).append('\n').append(solver).append('\n');
    new TreeMap<>(parameters)
        .forEach(
            (name, value) ->
                text.append(name)
                    .append('=')
                    .append(value.text().length())
                    .append(':')
                    .append(value.text()));
    text.append('\n')
        .append(limits.time().map(Duration::toMillis).orElse(-1L))
        .append(' ')
        .append(limits.work().orElse(-1))
        .append(' ')
        .append(limits.threads())
        .append(' ')
        .append(limits.seed());
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256")
              .digest(text.toString().getBytes(StandardCharsets.UTF_8));
      return HexFormat.of().formatHex(digest, 0, KEY_BYTES);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  public ObjectNode toJson() {
    ObjectNode node = Json.object().put("instance", instance).put("solver", solver);
    node.set("set", Json.node(parameters));
    return putLimits(node, limits).put("seed", limits.seed());
  }

  public static Job fromJson(Field field) {
    return new Job(
        field.get("instance").text(),
        field.get("solver").text(),
        field.get("set").map(Field::value),
        readLimits(field).withSeed(field.get("seed").whole()));
  }

  static ObjectNode putLimits(ObjectNode node, Limits limits) {
    limits
        .time()
        .ifPresent(
            time ->
                node.put("seconds", Decimals.canonical(BigDecimal.valueOf(time.toMillis(), 3))));
    limits.work().ifPresent(work -> node.put("work", work));
    return node.put("threads", limits.threads());
  }

  static Limits readLimits(Field field) {
    Optional<Duration> time =
        field
            .get("seconds")
            .optional(
                seconds -> Duration.ofMillis(seconds.decimal().movePointRight(3).longValue()));
    Field work = field.get("work");
    if (time.isEmpty() && !work.isPresent()) {
      throw work.refusal("it, or seconds");
    }
    return new Limits(
        time,
        work.isPresent() ? OptionalLong.of(work.whole()) : OptionalLong.empty(),
        (int) Math.max(1, field.get("threads").whole()),
        1);
  }
}
