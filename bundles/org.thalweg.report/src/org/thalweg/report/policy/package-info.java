/** Operating policies as files, tables and charts. */
@NullMarked
package org.thalweg.report.policy;

import org.jspecify.annotations.NullMarked;
