/** The web page and the workbook that a client gets. */
@NullMarked
package org.thalweg.tests.reports;

import org.jspecify.annotations.NullMarked;
