export { type Bridge, type BridgeOptions, startBridge } from './start-bridge.js';
