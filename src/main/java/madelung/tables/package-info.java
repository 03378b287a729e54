/** The Parquet tables: schemas, commits and views. Internal: it may change in any release. */
@NullMarked
package madelung.tables;

import org.jspecify.annotations.NullMarked;
