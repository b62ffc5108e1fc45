/** What all views share: the document and its undo history, the results, one selection and one playhead. */
@NullMarked
package clustertakt.ui.workspace;

import org.jspecify.annotations.NullMarked;
