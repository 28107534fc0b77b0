export { exportView } from './export-view.js';

export type { Exportable, ExportOptions } from './export-view.js';
export type { ExportFormat } from './limits.js';
export type { ExportProgress, ProgressListener } from './pacer.js';
export type { ExportRows } from './sheet.js';
