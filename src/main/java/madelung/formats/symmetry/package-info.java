/** Space groups and their operations. Internal: it may change in any release. */
@NullMarked
package madelung.formats.symmetry;

import org.jspecify.annotations.NullMarked;
