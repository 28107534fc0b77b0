export { sqlSource } from './source.js';

export type { SqlQuery } from './selection.js';
export type { SqlColumn } from './schema.js';
export type { SqlOptions, SqlRowRequest, SqlSource, SqlValuesRequest } from './source.js';
