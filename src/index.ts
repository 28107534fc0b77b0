export * from './header/index.js';
export * from './listview/index.js';
export * from './scrollview/index.js';
