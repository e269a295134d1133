/** The manual's pages, read from their Markdown. */
@NullMarked
package org.thalweg.report.manual;

import org.jspecify.annotations.NullMarked;
