// Installs the dependencies unless they already match the lockfile.
import { existsSync, readFileSync } from 'node:fs';
import { npmInstall } from './npm-install.js';

const packagesIn = (file) => (existsSync(file) ? JSON.parse(readFileSync(file)).packages : {});

const installed = packagesIn('node_modules/.package-lock.json');
const isMissing = ([path, { version, optional }]) =>
  path !== '' && !optional && installed[path]?.version !== version;

if (Object.entries(packagesIn('package-lock.json')).some(isMissing)) {
  console.log('Installing the dependencies.');
  await npmInstall('ci --include=dev --ignore-scripts');
}
