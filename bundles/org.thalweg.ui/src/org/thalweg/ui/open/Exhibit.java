package org.thalweg.ui.open;

import org.thalweg.report.run.Run;

/**
 * Results that are on the diagram in place of the scenario's optimum.
 *
 * @param label says what they are, as a sentence
 */
public record Exhibit(String label, Run run) {}
