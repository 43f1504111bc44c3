package org.stowbench.formats;

import java.util.List;
import org.stowbench.core.model.Instance;

/**
 * What a file holds.
 *
 * @param instances at least one
 * @param notes sentences on how the file was understood, to be shown to the user
 */
public record Reading(List<Instance> instances, List<String> notes) {
  public Reading {
    instances = List.copyOf(instances);
    notes = List.copyOf(notes);
    if (instances.isEmpty()) {
      throw new IllegalArgumentException("A reading needs an instance");
    }
  }

  public static Reading of(Instance instance, String... notes) {
    return new Reading(List.of(instance), List.of(notes));
  }
}
