import { spawnSync } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';

const ATTEMPTS = 5;
const NETWORK_FAULT = /\b(ECONNRESET|ECONNREFUSED|ETIMEDOUT|EAI_AGAIN|EPIPE|E5\d\d)\b|network/;

/** Runs an npm command that downloads. npm itself gives up on a download that breaks halfway. */
export async function npmInstall(command, cwd) {
  const line = `npm ${command} --prefer-offline --no-audit --no-fund`;
  for (let attempt = 1; ; attempt++) {
    const { status, stderr } = spawnSync(line, { cwd, shell: true, encoding: 'utf8' });
    if (status === 0) return;
    if (attempt === ATTEMPTS || !NETWORK_FAULT.test(stderr)) {
      throw new Error(`${line} failed:\n${stderr}`);
    }
    console.warn(`The network failed during "npm ${command}". Trying again.`);
    await pause(attempt * 5000);
  }
}
