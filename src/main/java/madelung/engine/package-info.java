/**
 * The choice of engine and the course of one run, wherever its pieces are computed. Internal: it
 * may change in any release.
 */
@NullMarked
package madelung.engine;

import org.jspecify.annotations.NullMarked;
