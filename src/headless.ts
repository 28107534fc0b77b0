export * from './model/public.js';
export * from './fields/headless.js';
export * from './header/headless.js';
export * from './iconview/headless.js';
export * from './listbox/headless.js';
export * from './listview/headless.js';
export * from './scrollview/headless.js';
export * from './table/headless.js';
