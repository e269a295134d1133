/** Positive mathematical programming: farm zones fitted to a base year, and their demand for water. */
@NullMarked
package org.thalweg.analysis.calibration;

import org.jspecify.annotations.NullMarked;
