package org.stowbench.study.analysis;

import java.util.ArrayList;
import java.util.List;
import org.stowbench.study.results.Design;

/**
 * What is compared: the solvers under one variant, or the variants under one solver. Either way an
 * instance appears once, as the tests assume.
 *
 * @param within the name of that variant or solver
 */
public record Focus(boolean comparesVariants, String within) {
  /** Every comparison that the design allows. The first is the most telling. */
  public static List<Focus> all(Design design) {
    List<String> variants = design.variants();
    List<Focus> all = new ArrayList<>();
    if (design.entrants().size() > 1 || variants.size() == 1) {
      variants.forEach(variant -> all.add(new Focus(false, variant)));
    }
    if (variants.size() > 1) {
      design.entrants().forEach(entrant -> all.add(new Focus(true, entrant.name())));
    }
    return all;
  }

  /** What a column is. */
  public String noun() {
    return comparesVariants ? "Variant" : "Solver";
  }

  public String label() {
    return comparesVariants ? "Variants, by " + within : "Solvers, " + within;
  }
}
