package org.stowbench.study.run;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.stowbench.core.AtomicFiles;
import org.stowbench.study.ConditionsJson;
import org.stowbench.study.json.Field;
import org.stowbench.study.json.Json;
import org.stowbench.study.results.Job;
import org.stowbench.study.results.ResultFolder;

/** A file of runs that another machine can do with nothing but the folder of results. */
public final class Task {
  private static final String FORMAT = "stowbench-task/1";

  private Task() {}

  static void write(Path file, Site site, List<Job> jobs) throws IOException {
    ObjectNode root =
        Json.object()
            .put("format", FORMAT)
            .put("folder", site.folder().path().toString())
            .put("directory", site.directory().toAbsolutePath().toString());
    ConditionsJson.write(site.conditions(), root);
    ArrayNode runs = root.putArray("runs");
    jobs.forEach(job -> runs.add(job.toJson()));
    AtomicFiles.write(file, Json.text(root));
  }

  /** Does the task's unrecorded runs, in a worker, so that here too a crash costs one run. */
  public static void run(Path file) throws IOException, InterruptedException {
    Field root = Json.parse(Files.readAllBytes(file)).inFormat(FORMAT);
    Site site =
        new Site(
            new ResultFolder(Path.of(root.get("folder").text())),
            Path.of(root.get("directory").text()),
            ConditionsJson.read(root));
    try (Lane lane = new Lane(site)) {
      for (Job job : root.get("runs").list(Job::fromJson)) {
        if (site.folder().result(job.key()).isEmpty()) {
          lane.run(job);
        }
      }
    }
  }
}
