/** Projects, growth, appraisal and the choice of investments. All models here are synthetic. */
@NullMarked
package org.thalweg.tests.projects;

import org.jspecify.annotations.NullMarked;
