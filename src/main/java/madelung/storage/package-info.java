/** Local and Hadoop paths. Internal: it may change in any release. */
@NullMarked
package madelung.storage;

import org.jspecify.annotations.NullMarked;
