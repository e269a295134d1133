/** Whether a project pays, and which projects to build when. */
@NullMarked
package org.thalweg.analysis.projects;

import org.jspecify.annotations.NullMarked;
