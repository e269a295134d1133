/** One form for the result of any analysis, from which text, pages, workbooks and views are made. */
@NullMarked
package org.thalweg.report.show;

import org.jspecify.annotations.NullMarked;
