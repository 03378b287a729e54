/**
 * The choice between vector kernels and their scalar twins. Internal: it may change in any release.
 */
@NullMarked
package madelung.simd;

import org.jspecify.annotations.NullMarked;
