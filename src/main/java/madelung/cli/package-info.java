/** One thin class per command. Internal: it may change in any release. */
@NullMarked
package madelung.cli;

import org.jspecify.annotations.NullMarked;
