/** Frames too large for one heap. Internal: it may change in any release. */
@NullMarked
package madelung.spark.snapshot;

import org.jspecify.annotations.NullMarked;
