export { exportJwkFile } from './node/export-jwk-file.js';
export { type LoadAgentOptions, loadAgent } from './node/load-agent.js';
export { type DirectSettings, openDirect } from './node/open-direct.js';
