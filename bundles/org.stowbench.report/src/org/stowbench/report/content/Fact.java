package org.stowbench.report.content;

/** One labelled value. */
public record Fact(String label, String value) {}
