import type { CollectionInit } from '../collection.js';
import type { Limits } from './limits.js';
import type { Task } from './task.js';
import type { Warnings } from './warnings.js';

/** What every reader is given besides the bytes. */
export interface Reading {
  task: Task;
  limits: Limits;
  warnings: Warnings;
  encoding?: string;
}

/** What a reader found. A format that has no title leaves it out. */
export type Contents = Omit<CollectionInit, 'locale'>;
