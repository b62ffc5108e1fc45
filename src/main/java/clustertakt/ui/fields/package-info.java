/** The editable values of a tool, and the fields, sliders, tables and small parts from which the panels are made. */
@NullMarked
package clustertakt.ui.fields;

import org.jspecify.annotations.NullMarked;
