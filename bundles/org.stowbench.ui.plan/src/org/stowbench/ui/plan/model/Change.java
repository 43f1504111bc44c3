package org.stowbench.ui.plan.model;

/**
 * The result of an adjustment.
 *
 * @param label what Undo calls it
 * @param selection the adjusted boxes, where they are now
 */
public record Change(String label, Revision revision, Selection selection) {}
