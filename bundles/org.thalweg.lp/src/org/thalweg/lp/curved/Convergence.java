package org.thalweg.lp.curved;

/**
 * How a succession of linear programmes ended.
 *
 * @param iterations the programmes that were solved
 * @param gap what the last of them still promised or got wrong, as a share of all benefits and costs
 * @param residual the greatest relative error that is left in a physical relation
 * @param local whether a better optimum may lie elsewhere
 */
public record Convergence(int iterations, double gap, double residual, boolean local) {}
