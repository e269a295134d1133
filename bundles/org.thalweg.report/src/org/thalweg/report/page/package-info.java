/** The report for a client: one web page and one workbook. */
@NullMarked
package org.thalweg.report.page;

import org.jspecify.annotations.NullMarked;
