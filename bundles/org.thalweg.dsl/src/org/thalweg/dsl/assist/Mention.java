package org.thalweg.dsl.assist;

/**
 * A name where it is declared or referred to. The stretch includes its quotes; the name does not.
 *
 * @param scenario whether it names a scenario, and not an element
 */
public record Mention(String name, int offset, int length, boolean scenario) {}
