package org.stowbench.core.metrics;

/**
 * One property of an instance's items, and how it is spread over their copies.
 *
 * @param id a stable name such as {@code eccentricity}
 * @param unit empty for a pure number, or where the instance names none
 * @param help what it measures, in a sentence
 */
public record Metric(String id, String label, String unit, String help, Distribution values) {}
