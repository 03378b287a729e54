/** The report: findings and figures from the tables. Internal: it may change in any release. */
@NullMarked
package madelung.report;

import org.jspecify.annotations.NullMarked;
