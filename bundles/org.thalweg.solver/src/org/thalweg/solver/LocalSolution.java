package org.thalweg.solver;

import org.thalweg.solver.core.StartingPoint;

/**
 * What it takes to compare a local optimum with another, as plain data.
 *
 * @param point from which the other's solve can start
 * @param accuracy what further steps could still add to the net benefit, as an estimate
 */
public record LocalSolution(double objective, StartingPoint point, double accuracy) {}
