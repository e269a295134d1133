package org.thalweg.lp.split;

/**
 * What one solve proves: a block gains at most {@code constant + slopes · links}.
 *
 * @param duals of the block's rows, which are the proof
 */
record Cut(int block, double constant, double[] slopes, double[] duals) {}
