// Runs inside the frame of strict-policy.test.ts, and hands the test what it needs.

const violations = [];
addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
frameElement.ready({ violations, ...(await import('../../../src/table/index.js')) });
