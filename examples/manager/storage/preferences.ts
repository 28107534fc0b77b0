// How each collection was last shown. This is in localStorage, which can still be written while
// the page closes. Losing it loses no data, so a browser that refuses is not reported.
import type { Preferences } from '../model/session.js';

const LAST_OPENED = 'coll-widgets-manager:last-opened';
const viewKey = (id: string) => `coll-widgets-manager:view-1:${id}`;

function read<T>(key: string): T | null {
  try {
    return JSON.parse(localStorage.getItem(key) ?? 'null') as T | null;
  } catch {
    return null;
  }
}

function write(key: string, value: unknown): void {
  try {
    if (value === null) localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify(value));
  } catch {
    // The defaults will do next time.
  }
}

export const readLastOpened = () => read<string>(LAST_OPENED);
export const writeLastOpened = (id: string) => write(LAST_OPENED, id);

export const readPreferences = (id: string) => read<Partial<Preferences>>(viewKey(id)) ?? {};
export const writePreferences = (id: string, preferences: Preferences | null) =>
  write(viewKey(id), preferences);
