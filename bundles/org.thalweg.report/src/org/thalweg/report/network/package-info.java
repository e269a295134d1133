/** A model as nodes and links, by what the metamodel's annotations say of each kind. */
@NullMarked
package org.thalweg.report.network;

import org.jspecify.annotations.NullMarked;
