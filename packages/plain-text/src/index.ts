export { decodeText } from './decode-text.js';
export { escapeHtml } from './escape-html.js';
export { jsonSlip, unfenced, withJsonSlip } from './json-slip.js';
export { printable } from './printable.js';
