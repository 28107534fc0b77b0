// Lets element tests ask for real input, and in Chromium for DevTools commands.

const sessions = new WeakMap();

async function devTools(page) {
  if (!sessions.has(page)) sessions.set(page, await page.context().newCDPSession(page));
  return sessions.get(page);
}

function perform(page, isPlaywright, [action, ...args]) {
  const [first, second] = args;
  const { keyboard, mouse } = page;
  const actions = {
    keyDown: () => keyboard.down(first),
    keyUp: () => keyboard.up(first),
    press: () => keyboard.press(first),
    type: () => keyboard.type(first),
    move: () => mouse.move(Math.round(first), Math.round(second)),
    down: () => mouse.down({ button: first, clickCount: second }),
    up: () => mouse.up({ button: first, clickCount: second }),
    // Some drivers count clicks only within one request.
    doubleClick: () =>
      mouse.click(
        Math.round(first),
        Math.round(second),
        isPlaywright ? { clickCount: 2 } : { count: 2 },
      ),
    wheel: () =>
      isPlaywright ? mouse.wheel(first, second) : mouse.wheel({ deltaX: first, deltaY: second }),
    devTools: async () => (await devTools(page)).send(first, second),
  };
  return actions[action]();
}

export function inputPlugin() {
  return {
    name: 'real-input',
    async executeCommand({ command, payload, session }) {
      if (command !== 'input') return undefined;
      const { browser, id } = session;
      let result;
      for (const step of payload) {
        result = await perform(browser.getPage(id), browser.type === 'playwright', step);
      }
      return { result };
    },
  };
}
