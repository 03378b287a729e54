/**
 * The pair potentials as curves, and the averaged one as input for LAMMPS. Internal: it may change
 * in any release.
 */
@NullMarked
package madelung.potential;

import org.jspecify.annotations.NullMarked;
