/** A view that is as high as its rows has them all in the DOM. With more, it stays within the window. */
export const MOST_ROWS = 2500;
/** The room for the notice that there are none, in rows. */
export const NOTICE_ROWS = 3;
