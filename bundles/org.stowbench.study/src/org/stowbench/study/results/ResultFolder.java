package org.stowbench.study.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.stowbench.core.AtomicFiles;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Plan;
import org.stowbench.formats.InstanceJson;
import org.stowbench.formats.PlanJson;

/**
 * A study's results as plain files. Each is written atomically, and a run's record after its plan,
 * so a run is either recorded wholly or not at all, whenever its process is killed. Any number of
 * processes on any machines may record runs at once.
 */
public record ResultFolder(Path path) {
  private static final String DESIGN = "results.json";

  public ResultFolder {
    path = path.toAbsolutePath().normalize();
  }

  /** The default folder: {@code NAME.results} beside {@code NAME.study.json}. */
  public static ResultFolder beside(Path studyFile) {
    return new ResultFolder(studyFile.resolveSibling(stem(studyFile) + ".results"));
  }

  /** The name of a study's file without its endings. */
  public static String stem(Path studyFile) {
    return String.valueOf(studyFile.getFileName()).replaceFirst("(?i)(\\.study)?\\.json$", "");
  }

  public Path instanceFile(String fingerprint) {
    return path.resolve("instances")
        .resolve(fingerprint.replaceAll(".*\\W", "") + ".instance.json");
  }

  public Path planFile(String key) {
    return path.resolve(planName(key));
  }

  /** The path of a run's plan within the folder. */
  public static String planName(String key) {
    return runName(key, ".plan.json");
  }

  public Path recordFile(String key) {
    return path.resolve(runName(key, Shard.ENDING));
  }

  private static String runName(String key, String ending) {
    return "runs/" + key.substring(0, 2) + "/" + key + ending;
  }

  private Shard shard(String prefix) {
    return new Shard(
        path.resolve("runs").resolve(prefix), path.resolve("cache").resolve(prefix + ".jsonl"));
  }

  private List<Shard> shards() {
    return IntStream.range(0, 256)
        .mapToObj(number -> shard(HexFormat.of().toHexDigits((byte) number)))
        .toList();
  }

  public boolean hasDesign() {
    return Files.isRegularFile(path.resolve(DESIGN));
  }

  /**
   * The study as it was last run.
   *
   * @throws InputException if this is no folder of results
   */
  public Design design() throws IOException {
    if (!hasDesign()) {
      throw new InputException(
          path
              + " holds no results of a study. Give the folder that \"stowbench study run\" wrote.");
    }
    try {
      return DesignJson.read(Files.readAllBytes(path.resolve(DESIGN)));
    } catch (InputException fault) {
      throw fault.at(path.resolve(DESIGN).toString());
    }
  }

  /** Stores the design, and those of its instances, by fingerprint, that are not stored yet. */
  public void prepare(Design design, Map<String, Instance> instances) throws IOException {
    if (hasDesign()) {
      // What another program or a later version wrote under that name must not be replaced.
      design();
    }
    Files.createDirectories(path.resolve("instances"));
    for (Map.Entry<String, Instance> instance : instances.entrySet()) {
      Path file = instanceFile(instance.getKey());
      if (!Files.exists(file)) {
        InstanceJson.write(instance.getValue(), file);
      }
    }
    AtomicFiles.write(path.resolve(DESIGN), DesignJson.text(design));
  }

  /** Stores a verified plan, which must be followed by its {@link #record}. */
  public void store(Job job, Plan plan) throws IOException {
    Path file = planFile(job.key());
    Files.createDirectories(file.getParent());
    String instance = "../../instances/" + instanceFile(job.instance()).getFileName();
    PlanJson.write(plan.withSource(new Plan.Source(Optional.of(instance), job.instance())), file);
  }

  public void record(Job job, Result result, Map<String, String> notes, List<Step> trace)
      throws IOException {
    Path file = recordFile(result.key());
    Files.createDirectories(file.getParent());
    AtomicFiles.write(file, ResultJson.text(result, job, notes, trace));
  }

  /** Removes a run, so that it is run again. */
  public void forget(String key) throws IOException {
    Files.deleteIfExists(recordFile(key));
    Files.deleteIfExists(planFile(key));
  }

  public Optional<Result> result(String key) {
    return shard(key.substring(0, 2)).result(key);
  }

  /** The run's better and better plans; none if its record cannot be read. */
  public List<Step> trace(String key) {
    try {
      return ResultJson.trace(Files.readAllBytes(recordFile(key)));
    } catch (IOException | InputException unreadable) {
      return List.of();
    }
  }

  /** The keys of all recorded runs. */
  public Set<String> keys() throws IOException {
    Set<String> keys = new HashSet<>();
    for (Shard shard : shards()) {
      keys.addAll(shard.keys());
    }
    return keys;
  }

  /** Every recorded run by its key, those of the study's earlier forms too. */
  public Map<String, Result> results() throws IOException {
    Map<String, Result> results = new ConcurrentHashMap<>();
    try {
      shards().parallelStream()
          .forEach(
              shard -> {
                try {
                  shard.results().forEach(result -> results.put(result.key(), result));
                } catch (IOException fault) {
                  throw new UncheckedIOException(fault);
                }
              });
    } catch (UncheckedIOException fault) {
      throw new IOException(fault.getMessage(), fault);
    }
    return results;
  }

  /** Makes later calls of {@link #results} quick. What it writes may be deleted at any time. */
  public void digest() throws IOException {
    for (Shard shard : shards()) {
      shard.digest();
    }
  }
}
