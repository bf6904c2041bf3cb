import { html } from './html.js';
import type { Page } from './layout.js';

export function referencePage(): Page {
  return {
    title: 'API reference',
    section: 'API',
    styles: ['/assets/swagger-ui/swagger-ui.css', '/assets/reference.css'],
    scripts: ['/assets/swagger-ui/swagger-ui-bundle.js', '/assets/reference.js'],
    main: html`<div id="reference">
      <p class="lede">This reference is drawn by a script from <a href="/openapi.json">openapi.json</a>.</p>
    </div>`,
  };
}
