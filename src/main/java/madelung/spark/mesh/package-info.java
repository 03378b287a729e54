/** One large box's mesh sum, spread over executors. Internal: it may change in any release. */
@NullMarked
package madelung.spark.mesh;

import org.jspecify.annotations.NullMarked;
