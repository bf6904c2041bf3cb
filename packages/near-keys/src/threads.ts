export { createSharedVerifier, type SharedVerifierOptions } from './threads/shared-verifier.js';
