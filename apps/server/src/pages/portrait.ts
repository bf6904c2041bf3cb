import { drawFace } from '@idclaw/facial-tokenid';
import { html, trusted } from './html.js';

/** Drawn into the page, since each `face.svg` would cost a request and a read of the registry. */
export const portrait = (tokenId: string) =>
  html`<div class="portrait">${trusted(drawFace(tokenId))}</div>`;
