export { normalizeResource } from './resource.js';
