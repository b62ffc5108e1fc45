/** Gets at the cells of an .xlsx workbook, in one pass and in little memory. */
@NullMarked
package clustertakt.io.internal.table.workbook;

import org.jspecify.annotations.NullMarked;
