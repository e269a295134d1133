package org.thalweg.lp.curved;

/**
 * How a succession of linear programmes ended.
 *
 * @param iterations the programmes that were solved
 * @param gap what the last of them still promised or got wrong, as a share of the money at stake
 * @param residual the greatest relative error that is left in a physical relation
 * @param accuracy an estimate of what further steps could gain, in the programme's unit of gain
 * @param local whether a better optimum may lie elsewhere
 */
public record Convergence(int iterations, double gap, double residual, double accuracy, boolean local) {}
