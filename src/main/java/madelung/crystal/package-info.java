/** Boxes, ions, built-in structures and supercells. Internal: it may change in any release. */
@NullMarked
package madelung.crystal;

import org.jspecify.annotations.NullMarked;
