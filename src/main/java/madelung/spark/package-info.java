/** Spreads runs and their pieces over executors. Internal: it may change in any release. */
@NullMarked
package madelung.spark;

import org.jspecify.annotations.NullMarked;
