export { decodeText } from './decode-text.js';
export { escapeHtml } from './escape-html.js';
export { printable } from './printable.js';
