import { useEffect, useLayoutEffect, useSyncExternalStore } from 'react';

/** React 18 warns of a layout effect on the server, where no effect runs anyway. */
export const useEffectBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;

const subscribeToNothing = () => () => {};

/** True on the server, and in the browser until React has taken over the server's HTML. */
export function useIsServerHtml(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
}
