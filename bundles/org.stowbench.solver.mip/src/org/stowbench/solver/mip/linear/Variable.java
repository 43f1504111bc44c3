package org.stowbench.solver.mip.linear;

/**
 * A whole number that the back end chooses. Only a {@link Model} makes them.
 *
 * @param index its place in its model
 */
public record Variable(int index, long least, long most) {}
