// Drives WebKitGTK over plain WebDriver, with as much of Puppeteer's page as the tests use.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

// prettier-ignore
const KEYS = {
  Backspace: 0x03, Tab: 0x04, Enter: 0x06, Shift: 0x08, Control: 0x09, Alt: 0x0a, Escape: 0x0c,
  PageUp: 0x0e, PageDown: 0x0f, End: 0x10, Home: 0x11, ArrowLeft: 0x12, ArrowUp: 0x13,
  ArrowRight: 0x14, ArrowDown: 0x15, Delete: 0x17, F2: 0x32, F3: 0x33, F4: 0x34, F6: 0x36,
  F10: 0x3a,
};
const BUTTONS = { left: 0, middle: 1, right: 2 };

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  server.close();
  return port;
}

export class WebKitLauncher {
  name = 'WebKit';
  type = 'puppeteer';
  concurrency = 1;
  #program;
  #viewport;
  #driver;
  #base;
  #active = new Set();
  #pointer = { x: 0, y: 0 };
  #wheel = { deltaX: 0, deltaY: 0 };

  constructor(program, viewport) {
    this.#program = program;
    this.#viewport = viewport;
  }

  async initialize() {
    const port = await freePort();
    const driver = [this.#program, '--host=127.0.0.1', `--port=${port}`];
    this.#driver = spawn('xvfb-run', ['-a', '-s', '-screen 0 1400x1000x24', ...driver], {
      stdio: 'ignore',
      detached: true,
    });
    this.#base = `http://127.0.0.1:${port}`;
    const isUp = () => fetch(`${this.#base}/status`).catch(() => null);
    for (let tries = 0; tries < 300 && !(await isUp()); tries++) await sleep(100);
    const { sessionId } = await this.#send('/session', { capabilities: {} });
    this.#base += `/session/${sessionId}`;
    const { width, height } = this.#viewport;
    await this.#send('/window/rect', { x: 0, y: 0, width, height: height + 60 });
  }

  async startSession(id, url) {
    this.#active.add(id);
    await this.#send('/url', { url });
  }

  async stopSession(id) {
    this.#active.delete(id);
    await this.#send('/url', { url: 'about:blank' });
    return {};
  }

  isActive(id) {
    return this.#active.has(id);
  }

  getBrowserUrl() {
    return this.#send('/url');
  }

  startDebugSession() {
    throw new Error('Debug in Chromium or Firefox');
  }

  async stop() {
    await fetch(this.#base, { method: 'DELETE' }).catch(() => null);
    process.kill(-this.#driver.pid);
  }

  getPage() {
    const act = (type, ...actions) =>
      this.#send('/actions', { actions: [{ type, id: type, actions }] });
    const value = (key) => (KEYS[key] ? String.fromCharCode(0xe000 + KEYS[key]) : key);
    const down = (key) => ({ type: 'keyDown', value: value(key) });
    const up = (key) => ({ type: 'keyUp', value: value(key) });
    return {
      keyboard: {
        down: (key) => act('key', down(key)),
        up: (key) => act('key', up(key)),
        press: (key) => act('key', down(key), up(key)),
        type: (text) => act('key', ...[...text].flatMap((key) => [down(key), up(key)])),
      },
      mouse: {
        move: (x, y) => act('pointer', { type: 'pointerMove', ...(this.#pointer = { x, y }) }),
        down: ({ button }) => act('pointer', { type: 'pointerDown', button: BUTTONS[button] }),
        up: ({ button }) => act('pointer', { type: 'pointerUp', button: BUTTONS[button] }),
        click(x, y, { count }) {
          const click = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
          return act('pointer', { type: 'pointerMove', x, y }, ...Array(count).fill(click).flat());
        },
        // The driver scrolls by the difference from the deltas that it was last given.
        wheel: ({ deltaX, deltaY }) => {
          this.#wheel = {
            deltaX: this.#wheel.deltaX + deltaX,
            deltaY: this.#wheel.deltaY + deltaY,
          };
          return act('wheel', { type: 'scroll', ...this.#pointer, ...this.#wheel });
        },
      },
    };
  }

  async #send(path, body) {
    const init = body && { method: 'POST', body: JSON.stringify(body) };
    const { value } = await (await fetch(this.#base + path, init)).json();
    if (value?.error) throw new Error(`WebDriver ${path}: ${value.error} ${value.message}`);
    return value;
  }
}
