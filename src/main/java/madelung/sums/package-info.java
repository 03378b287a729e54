/**
 * What every Coulomb sum asks and answers: targets, pieces and per-ion results. Internal: it may
 * change in any release.
 */
@NullMarked
package madelung.sums;

import org.jspecify.annotations.NullMarked;
