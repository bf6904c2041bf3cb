#!/usr/bin/env node
const [first, second] = process.argv.slice(2);

// bundles.ts says why one command stands apart.
if (first === 'hola' && second === 'sign') await import('./sign-only.js');
else await import('./all-commands.js');

export {};
