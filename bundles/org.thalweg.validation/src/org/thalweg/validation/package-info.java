/** From a model as read to a case that is ready to solve: the scenario applied, the series sampled, the rules checked. */
@NullMarked
package org.thalweg.validation;

import org.jspecify.annotations.NullMarked;
