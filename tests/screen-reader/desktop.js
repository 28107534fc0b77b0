// A desktop of its own, with Orca and one browser on it. Nothing here touches the user's session.

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** An answer is over once Orca has been idle for this long. */
const QUIET_MS = Number(process.env.QUIET_MS ?? 1200);
const LONGEST_ANSWER_MS = 20_000;
const START_MS = 120_000;

const FIREFOX_PREFERENCES = {
  'app.update.enabled': false,
  'browser.aboutwelcome.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'datareporting.policy.dataSubmissionEnabled': false,
  'termsofuse.bypassNotification': true,
};

export const BROWSERS = {
  chromium: {
    program: 'chromium',
    options: (profile) => [
      `--user-data-dir=${profile}`,
      ...['force-renderer-accessibility', 'no-first-run', 'no-sandbox', 'test-type'].map(flag),
      ...['background-networking', 'component-update', 'gpu', 'sync'].map((name) =>
        flag(`disable-${name}`),
      ),
      '--password-store=basic',
      '--start-maximized',
    ],
  },
  firefox: {
    program: 'firefox-esr',
    options(profile) {
      const lines = Object.entries(FIREFOX_PREFERENCES).map(
        ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
      );
      writeFileSync(join(profile, 'user.js'), lines.join('\n'));
      return ['--no-remote', '--profile', profile];
    },
  },
};

const flag = (name) => `--${name}`;

export function versionOf(program) {
  try {
    const text = execFileSync(program, ['--version'], { encoding: 'utf8', stdio: 'pipe' });
    return /\d[\d.]+/.exec(text)[0];
  } catch (error) {
    throw new Error(`${program} does not run. docs/accessibility.md lists the packages.`, {
      cause: error,
    });
  }
}

export class Desktop {
  #home = mkdtempSync(join(tmpdir(), 'coll-orca-'));
  #transcript = join(this.#home, 'transcript.jsonl');
  #linesRead = 0;
  #programs = [];
  #env = {
    PATH: process.env.PATH,
    HOME: this.#home,
    XDG_RUNTIME_DIR: this.#home,
    LANG: 'C.UTF-8',
    ACCESSIBILITY_ENABLED: '1',
    GNOME_ACCESSIBILITY: '1',
    GSETTINGS_BACKEND: 'memory',
    TRANSCRIPT: this.#transcript,
  };

  async open(browser, url) {
    const display = this.#start('Xvfb', '-displayfd', '1', '-screen', '0', '1200x900x24');
    this.#env.DISPLAY = `:${await firstLineOf(display)}`;
    const bus = this.#start('dbus-daemon', '--session', '--nofork', '--print-address');
    this.#env.DBUS_SESSION_BUS_ADDRESS = await firstLineOf(bus);
    this.#start('openbox');

    const [settings, profile] = ['.local/share/orca', 'profile'].map((name) => this.#folder(name));
    cpSync(new URL('transcribe.py', import.meta.url), join(settings, 'orca-customizations.py'));
    writeFileSync(this.#transcript, '');
    this.#start('orca', ...(process.env.ORCA_LOG ? ['--debug-file', process.env.ORCA_LOG] : []));
    await until('Orca to start. It runs only once for each user', () => this.#lines().length > 0);
    const { program, options } = BROWSERS[browser];
    this.#start(program, ...options(profile), url);
  }

  /** A key is named as xdotool names it, such as `ctrl+End`. Text in quotes is typed. */
  press(key) {
    const command = key.startsWith('"') ? ['type', '--', JSON.parse(key)] : ['key', key];
    execFileSync('xdotool', command.toSpliced(1, 0, '--delay', '120'), { env: this.#env });
  }

  /** Waits for Orca to fall idle. `cutOff` is what it began to say and then cancelled. */
  async listen() {
    const end = Date.now() + LONGEST_ANSWER_MS;
    let lines = [];
    for (let count = -1; count !== lines.length && Date.now() < end;) {
      count = this.#lines().length;
      await sleep(QUIET_MS);
      lines = this.#lines();
    }
    const [cutOff, heard] = [[], []];
    for (const { said, stops } of lines.slice(this.#linesRead).map((line) => JSON.parse(line))) {
      if (stops) cutOff.push(...heard.splice(0));
      else if (said) heard.push(said);
    }
    this.#linesRead = lines.length;
    return { heard: heard.join(' | '), cutOff: cutOff.join(' | ') };
  }

  async close() {
    for (const signal of ['SIGTERM', 'SIGKILL']) {
      for (const { pid } of this.#programs.toReversed()) stopGroup(pid, signal);
      await sleep(1000);
    }
    rmSync(this.#home, { recursive: true, force: true });
  }

  #lines() {
    return readFileSync(this.#transcript, 'utf8').split('\n').slice(0, -1);
  }

  #folder(name) {
    mkdirSync(join(this.#home, name), { recursive: true });
    return join(this.#home, name);
  }

  #start(program, ...options) {
    const stdio = ['ignore', 'pipe', 'ignore'];
    const child = spawn(program, options, { env: this.#env, detached: true, stdio });
    child.stdout.resume();
    this.#programs.push(child);
    return child;
  }
}

export async function until(what, holds) {
  for (const end = Date.now() + START_MS; !holds(); await sleep(100))
    if (Date.now() > end) throw new Error(`Gave up waiting for ${what}.`);
}

async function firstLineOf(child) {
  const [chunk] = await once(child.stdout, 'data', { signal: AbortSignal.timeout(START_MS) });
  return String(chunk).trim();
}

function stopGroup(pid, signal) {
  try {
    process.kill(-pid, signal);
  } catch {
    // It has ended by itself.
  }
}
