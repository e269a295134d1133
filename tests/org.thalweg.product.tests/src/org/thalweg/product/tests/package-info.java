/** Tests of the archives and of editions, from outside. They link to none of Thalweg's code. */
package org.thalweg.product.tests;
