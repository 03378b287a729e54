/** What all readers of users' input share. Internal: it may change in any release. */
@NullMarked
package madelung.input;

import org.jspecify.annotations.NullMarked;
