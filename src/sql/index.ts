export { sqlSource } from './source.js';

export type { SqlColumn } from './schema.js';
export type { SqlOptions, SqlQuery, SqlRowRequest, SqlSource, SqlValuesRequest } from './source.js';
