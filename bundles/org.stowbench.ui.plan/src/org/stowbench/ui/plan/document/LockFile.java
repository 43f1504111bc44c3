package org.stowbench.ui.plan.document;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.stowbench.core.AtomicFiles;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Plan;
import org.stowbench.ui.plan.model.Locks;
import org.stowbench.ui.plan.model.Selection;

/**
 * The locks of one plan. The first line has the format and a digest of the placements, and each
 * further line a bin's place and the places of its locked boxes.
 */
final class LockFile {
  private static final String FORMAT = "stowbench-locks/1";

  private LockFile() {}

  /** None if the file is missing or damaged, or was written for other placements. */
  static Locks read(Path file, Plan plan) {
    try {
      List<String> lines = Files.readAllLines(file);
      if (!lines.get(0).equals(heading(plan))) {
        return Locks.NONE;
      }
      Map<Integer, Set<Placement>> byBin = new HashMap<>();
      for (String line : lines.subList(1, lines.size())) {
        List<Integer> numbers = Stream.of(line.split(" ")).map(Integer::valueOf).toList();
        int bin = numbers.get(0);
        byBin.put(bin, Selection.of(plan, bin, numbers.subList(1, numbers.size())).boxes());
      }
      return new Locks(byBin);
    } catch (IOException | NumberFormatException | IndexOutOfBoundsException unusable) {
      return Locks.NONE;
    }
  }

  static void write(Path file, Plan plan, Locks locks) throws IOException {
    if (locks.count() == 0) {
      if (Files.exists(file)) {
        Files.delete(file);
      }
      return;
    }
    StringBuilder text = new StringBuilder(heading(plan));
    locks
        .byBin()
        .forEach(
            (bin, boxes) -> {
              text.append('\n').append(bin);
              new Selection(bin, boxes)
                  .places(plan)
                  .forEach(place -> text.append(' ').append(place));
            });
    Files.createDirectories(file.getParent());
    AtomicFiles.write(file, text.append('\n').toString());
  }

  private static String heading(Plan plan) {
    CRC32 digest = new CRC32();
    for (PackedBin bin : plan.bins()) {
      digest.update(bin.placements().size());
      for (Placement box : bin.placements()) {
        digest.update(
            (box.item() + box.position() + box.pose().orientation().id())
                .getBytes(StandardCharsets.UTF_8));
      }
    }
    return FORMAT + " " + Long.toHexString(digest.getValue());
  }
}
