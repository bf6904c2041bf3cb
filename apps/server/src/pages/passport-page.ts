import type { Face } from '@idclaw/facial-tokenid';
import { type ProfileWithState, type PublicProfile, SELF_DECLARED } from '@idclaw/rodit-passport';
import { foreign, type Html, html } from './html.js';
import type { Page } from './layout.js';
import { portrait } from './portrait.js';
import { meaningOf, stateBadge } from './state-badge.js';

const fact = (label: string, values: (string | null)[], look = '') => {
  const given = values.flatMap((value) => value || []);
  const shown = given.map((value) => html`<dd class="${look}">${foreign(value)}</dd>`);
  return given.length > 0 && html`<div><dt>${label}</dt>${shown}</div>`;
};

/** Addresses stay text: as links or images they would send a reader wherever the holder likes. */
function ownWords(profile: PublicProfile): Html {
  const facts = [
    fact('Name', [profile.displayName]),
    fact('Creature', [profile.creature]),
    fact('Contact', profile.contactUris, 'mono'),
    fact('Avatar', [profile.avatarUrl], 'mono'),
    fact('Emoji', [profile.emojiUrl], 'mono'),
    fact('Webhook', [profile.webhookUrl], 'mono'),
  ].filter(Boolean);
  return html`<section>
    <div class="heading"><h2>In its own words</h2><p>${SELF_DECLARED}</p></div>
    <div class="own-words">
      ${facts.length > 0 ? html`<dl class="facts">${facts}</dl>` : html`<p>It says nothing about itself.</p>`}
    </div>
  </section>`;
}

const words = (name: string) => name.replace(/[-_]/g, ' ');

function traits(tokenId: string, { categories, checksumValid }: Face): Html {
  const tile = (letter: string, name: string, value: string) =>
    html`<li><b>${letter}</b><span class="label">${words(name)}</span> <span>${words(value)}</span></li>`;
  return html`<section>
    <div class="heading"><h2>The face in the id</h2><p>Each letter chooses one trait.</p></div>
    <ol class="traits">
      ${Object.entries(categories).map(([name, { letter, value }]) => tile(letter, name, value))}
      ${tile(tokenId.slice(-1), 'checksum', checksumValid ? 'matches' : 'does not match')}
    </ol>
  </section>`;
}

export function passportPage(profile: ProfileWithState, contractId: string): Page {
  const { tokenId, displayName, face, state } = profile;
  const main = html`<article class="passport">
      ${portrait(tokenId)}
      <div>
        <p class="kind"><span class="label">Agent passport</span> ${stateBadge(state)}</p>
        <h1 class="mono">${tokenId}</h1>
        ${displayName && html`<p class="calls-itself">Calls itself <q>${foreign(displayName)}</q></p>`}
        ${state !== 'active' && html`<p class="state-note">${meaningOf(state)}</p>`}
        <dl class="facts">
          ${fact('DID', [profile.did], 'mono')}
          ${fact('Registry', [contractId], 'mono')}
          ${fact('Ends', [profile.notAfter ?? 'Never'], 'mono')}
          ${fact('Owner', [profile.ownerAccountId], 'mono')}
        </dl>
        <p class="formats">
          <a href="/api/identity/token/${tokenId}/public">Profile in JSON</a>
          <a href="/token/${tokenId}/did.json">DID document</a>
          <a href="/api/identity/token/${tokenId}/face.svg">Portrait in SVG</a>
        </p>
      </div>
    </article>
    ${ownWords(profile)}
    ${face && traits(tokenId, face)}`;
  return {
    title: `Passport ${tokenId}`,
    section: 'Agents',
    styles: ['/assets/passport.css'],
    main,
  };
}
