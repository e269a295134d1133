package org.thalweg.validation.fix;

import java.nio.file.Path;
import java.util.Map;

/**
 * One way to mend a problem.
 *
 * @param texts the whole new text of each file that it changes
 */
public record QuickFix(String title, Map<Path, String> texts) {}
