export { type LoadAgentOptions, loadAgent } from './node/load-agent.js';
export { DIRECT_FILE, type DirectSettings, openDirect } from './node/open-direct.js';
