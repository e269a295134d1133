/** Appraisals and investment plans, ready to be shown. */
@NullMarked
package org.thalweg.report.projects;

import org.jspecify.annotations.NullMarked;
