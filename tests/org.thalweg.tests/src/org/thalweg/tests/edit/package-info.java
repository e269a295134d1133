/** Edits of a model's text, and the services of its editor. */
@NullMarked
package org.thalweg.tests.edit;

import org.jspecify.annotations.NullMarked;
