export { nobleEd25519 as ed25519 } from './noble.js';
