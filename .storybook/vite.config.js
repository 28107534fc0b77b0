import { alias } from '../scripts/entries.js';

export default { resolve: { alias }, build: { chunkSizeWarningLimit: 2000 } };
