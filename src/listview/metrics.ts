// The measures of a row, shared by hit testing and painting.

/** The height of each further line of a multi-line text, until the element has measured it. */
export const LINE_HEIGHT = 18;
/** On either side of a cell's content, in addition to the item margin. */
export const CELL_PADDING = 9;
/** Before the first step of an indent. */
export const INDENT_LEAD = 4;
export const CHECK_ROOM = 24;
/** The editor's box starts this far before the text, which is its own padding. */
export const EDITOR_PADDING = 6;
