import type { Services } from '../wiring/services.js';
import { enrolmentGuide } from './enrolment-guide.js';
import { html } from './html.js';
import type { Page } from './layout.js';

/** The steps of `/.well-known/enrollment`, for a person. */
export function enrolPage({ url, local }: Services): Page {
  const { title, enrollment, enrollmentSteps } = enrolmentGuide(url, {
    isLocal: local !== undefined,
  });
  const steps = enrollmentSteps.map(
    ({ title, description, details }) => html`<li>
      <h2>${title}</h2>
      <p>${description}</p>
      ${details.command && html`<pre><code>${details.command}</code></pre>`}
    </li>`,
  );
  const main = html`<article class="prose">
    <h1>${title}</h1>
    <p class="lede">${enrollment.description} These are its steps.</p>
    <ol class="steps">${steps}</ol>
    <p>The <a href="/.well-known/enrollment">enrolment document</a> has the tiers, the fees and the contract.</p>
  </article>`;
  return { title, section: 'Enrol', styles: ['/assets/prose.css'], main };
}
