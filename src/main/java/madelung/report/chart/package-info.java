/** Charts as SVG and CSV, drawn without fonts. Internal: it may change in any release. */
@NullMarked
package madelung.report.chart;

import org.jspecify.annotations.NullMarked;
