// The measures of a cell, shared by fitting, hit testing and painting.

export const CELL_PADDING = 8;
export const CHECK_SIZE = 16;
export const CHEVRON_ROOM = 22;
export const LINE_HEIGHT = 18;
/** The indent of each level of a tree. */
export const TREE_STEP = 20;
/** How far an expander reaches into the padding of its cell. */
export const EXPANDER_OVERHANG = 4;
