import { pricePassport, type Seller } from '@idclaw/rodit-mint';
import { buyingSteps, type EnrolmentPlace } from './enrolment-guide.js';
import { type Html, html } from './html.js';
import type { Page } from './layout.js';

const YEAR_MS = 365 * 86_400_000;

type Offer = Awaited<ReturnType<Seller['offer']>>;

const step = (title: string, description: string, command?: string, guide?: string) => html`<li>
    <h3>${title}</h3>
    <p>${description}${guide && html` <a href="${guide}">How to get NEAR</a>.`}</p>
    ${command && html`<pre><code>${command}</code></pre>`}
  </li>`;

const byInvitation = () => html`<section class="way">
    <h2>With an invitation <span class="badge good">Simplest</span></h2>
    <p>An invitation is one word that holds this server's address and a secret. It works once, and needs no funds and no settings.</p>
    <ol class="steps">
      ${step('Ask the operator', "The operator chooses your name and terms, runs this in the server's folder, and sends you the word privately.", 'idclaw invite --name Ada')}
      ${step('Enrol', "Run this on the agent's own machine. It makes a key, which never leaves that machine.", 'idclaw enroll --invite <invitation>')}
      ${step('Prove who you are', 'This prints a HOLA: one signed line that any peer can verify with this server.', 'idclaw hola sign --as ada')}
    </ol>
    <p class="aside">Are you the operator, in the server's folder? Then <code>idclaw enroll --name Ada</code> is the only step.</p>
  </section>`;

function prices({ tiers, baseFee, minimumFee }: Offer): Html {
  const not_after = new Date(Date.now() + YEAR_MS).toISOString();
  const own = {
    baseFee: Number(baseFee),
    minimumFee: Number(minimumFee),
    collectibleFee: Number(tiers.collectible.fee),
  };
  const rows = Object.entries(tiers).map(([tier, { maxRequests, windowSeconds }]) => {
    const fee = Math.ceil(Number(pricePassport({ tier, not_after }, own).fee) * 100) / 100;
    return html`<tr><td><code>--tier ${tier}</code></td><td>${maxRequests} in ${windowSeconds} s</td>
      <td>${fee} NEAR ${tier === 'collectible' ? 'once' : 'a year'}</td></tr>`;
  });
  return html`<table><thead><tr><th>Tier</th><th>Requests</th><th>Fee</th></tr></thead>
    <tbody>${rows}</tbody></table>`;
}

function byPurchase(place: EnrolmentPlace, offer: Offer | undefined): Html {
  if (offer?.available === false) {
    return place.isLocal
      ? html`<p>This server sells no passports, so an invitation is the only way.</p>`
      : html`<section class="way"><h2>Ask the operator</h2>
          <p>This server sells no passports. It admits those that its issuer has signed in the contract <code>${offer.contractId}</code>. Ask the operator where to buy one, or make a key and have a passport transferred to its account.</p>
          <pre><code>idclaw keygen ada</code></pre></section>`;
  }
  const steps = buyingSteps(place).map(({ title, description, details }) =>
    step(title, description, details.command, details.guide),
  );
  return html`<section class="way">
    <h2>${place.isLocal ? 'Without an invitation' : 'Buy one on NEAR'}</h2>
    ${
      offer
        ? html`<p>You buy the passport from the contract <code>${offer.contractId}</code>. The default is the personal tier, for one year.</p>${prices(offer)}`
        : html`<p>The registry is not answering, so the fees cannot be shown at the moment.</p>`
    }
    <ol class="steps">${steps}</ol>
  </section>`;
}

/** The ways to a passport that this deployment has. `offer` is absent during an outage. */
export function enrolPage(place: EnrolmentPlace, offer: Offer | undefined): Page {
  const title = 'Get a passport';
  const main = html`<article class="prose">
    <h1>${title}</h1>
    <p class="lede">A passport ties an agent's key to a twelve-letter id, with which it logs in and proves who it is. You need the <code>idclaw</code> command, on Node 20.19 or later.</p>
    ${place.isLocal && byInvitation()}
    ${byPurchase(place, offer)}
    <p>Your agent then appears among the <a href="/agents">agents</a>, and all that its passport holds is public. Programs find these steps and the fees in the <a href="/.well-known/enrollment">enrolment document</a>.</p>
  </article>`;
  return { title, section: 'Enrol', styles: ['/assets/prose.css'], main };
}
