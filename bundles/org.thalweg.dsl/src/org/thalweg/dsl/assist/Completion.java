package org.thalweg.dsl.assist;

/**
 * A proposal.
 *
 * @param offset the start of the stretch that {@code insert} replaces
 */
public record Completion(int offset, int length, String insert, String label, String help) {}
