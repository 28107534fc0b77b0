// Stands in for a server that is slow, and not to be relied on.

const DELAY_MS = 900;
const FAILS_EVERY = 3;

let requestCount = 0;

export async function sendToServer(): Promise<void> {
  const fails = ++requestCount % FAILS_EVERY === 0;
  await new Promise((resolve) => setTimeout(resolve, DELAY_MS));
  if (fails) throw new Error('The server is busy');
}
