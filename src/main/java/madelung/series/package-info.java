/**
 * The series from which the averaged potential is derived, in a cube of side 1. Internal: it may
 * change in any release.
 */
@NullMarked
package madelung.series;

import org.jspecify.annotations.NullMarked;
