// Members that only the library uses are keyed by symbols, so a subclass cannot collide with them.

/** The ids of an item's cell, or null while it is in none. */
export const cellId = Symbol('cellId');
/** An item's size in cells. */
export const extent = Symbol('extent');
/** The table that an item belongs to. */
export const ownerTable = Symbol('ownerTable');
/** An item's content as it is typed, copied and pasted. */
export const entryText = Symbol('entryText');
/** Says why an item cannot take a text, or returns null. */
export const validateText = Symbol('validateText');
/** Makes a text that has been accepted the item's content. */
export const enter = Symbol('enter');
