/** Job files and flags, checked and expanded into runs. Internal: it may change in any release. */
@NullMarked
package madelung.job;

import org.jspecify.annotations.NullMarked;
