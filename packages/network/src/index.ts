export { createFetch } from './create-fetch.js';
export { type ProxyVariables, proxyFor } from './proxy-for.js';
