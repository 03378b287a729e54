/**
 * The sums and energy of a whole cell in one process, by the plain or the mesh method. Internal: it
 * may change in any release.
 */
@NullMarked
package madelung.ewald.cell;

import org.jspecify.annotations.NullMarked;
