// Runs inside the frame of strict-csp.test.ts.

addEventListener('securitypolicyviolation', ({ violatedDirective, sample }) => {
  frameElement.violations.push(`${violatedDirective} ${sample}`);
});
frameElement.loaded(await import('../../../src/fields/index.js'));
