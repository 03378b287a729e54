/**
 * Reads users' structure files, starting from {@link madelung.formats.StructureFile}. Internal: it
 * may change in any release.
 */
@NullMarked
package madelung.formats;

import org.jspecify.annotations.NullMarked;
