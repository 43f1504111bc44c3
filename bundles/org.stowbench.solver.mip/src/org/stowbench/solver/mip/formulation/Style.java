package org.stowbench.solver.mip.formulation;

/**
 * The optional parts of a model. None changes which objective can be reached.
 *
 * @param binSymmetry whether to tell apart equal empty bins by their first piece
 * @param copySymmetry whether to order the copies of an item
 * @param tight whether to use tight ranges and big-Ms, and inequalities that follow from the rest
 * @param transitivity whether to add Yan's cuts on relative positions
 */
public record Style(
    boolean binSymmetry, boolean copySymmetry, boolean tight, boolean transitivity) {}
