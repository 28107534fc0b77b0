export { Header, type HeaderSignals } from './header.js';
