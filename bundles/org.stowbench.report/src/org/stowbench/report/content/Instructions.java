package org.stowbench.report.content;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.verify.Verdict;
import org.stowbench.render.Colouring;

/**
 * The loads that one document explains. A plan too large for one is not thinned out: the document
 * ends after a whole bin, and says how to ask for the rest.
 *
 * @param batches all the chosen bins
 * @param guides for the first of those batches, as far as the document reaches
 */
public record Instructions(Summary summary, List<Batch> batches, List<Guide> guides) {
  /**
   * Reads the settings {@code bins}, {@code colour} and {@code steps}.
   *
   * @param capacity how many steps and overviews the document can hold
   */
  public static Instructions of(Verdict verdict, Settings settings, int capacity) {
    List<Batch> batches = Batch.of(verdict, settings.text("bins"));
    Colouring colouring = Colouring.valueOf(settings.text("colour").toUpperCase(Locale.ROOT));
    int mostSteps = settings.has("steps") ? (int) settings.integer("steps") : 0;
    Stream<Guide> guides =
        batches.stream().map(batch -> new Guide(verdict.problem(), batch, colouring, mostSteps));
    return new Instructions(new Summary(verdict), batches, first(guides.iterator(), capacity));
  }

  /** The same, cut to a shorter document. */
  public Instructions within(int capacity) {
    return new Instructions(summary, batches, first(guides.iterator(), capacity));
  }

  private static List<Guide> first(Iterator<Guide> guides, int capacity) {
    List<Guide> taken = new ArrayList<>();
    int used = 0;
    while (guides.hasNext()) {
      Guide guide = guides.next();
      used += 1 + guide.steps().size();
      if (used > capacity && !taken.isEmpty()) {
        break;
      }
      taken.add(guide);
    }
    return taken;
  }

  /** Says which of the chosen bins have no guide, if any have none. */
  public Optional<String> remainder() {
    List<Batch> rest = batches.subList(guides.size(), batches.size());
    if (rest.isEmpty()) {
      return Optional.empty();
    }
    int next = rest.get(0).numbers().get(0);
    long bins = rest.stream().mapToLong(batch -> batch.numbers().size()).sum();
    return Optional.of(
        "The plan is too large for one document: "
            + Wording.count(bins, "bin is", "bins are")
            + " not pictured. For the next part, write the report again with bins="
            + next
            + "- as a setting.");
  }
}
