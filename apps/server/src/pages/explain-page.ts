import { isIdclawError } from '@idclaw/error-envelope';
import { type ExplainedField, explainHola, findHola } from '@idclaw/hola-codec';
import { isTokenId } from '@idclaw/rodit-passport';
import { foreign, type Html, html } from './html.js';
import type { Page } from './layout.js';

const LABELS: Record<ExplainedField['name'], string> = {
  prefix: 'Prefix',
  recipient: 'Recipient',
  delegateId: 'Subagent',
  tokenId: 'Passport',
  publicKey: 'Public key',
  time: 'Time',
  nonce: 'Nonce',
  marker: 'Marker',
  signature: 'Signature',
  checksum: 'Checksum',
};

function row({ name, value, meaning, problem }: ExplainedField): Html {
  const id = value.toLowerCase();
  const isPassport = name === 'tokenId' && isTokenId(id);
  return html`<div class="${problem ? 'faulty' : ''}">
    <dt>${LABELS[name]}</dt>
    <dd>
      <code>${isPassport ? html`<a href="/agents/${id}">${value}</a>` : foreign(value)}</code>
      <p>${meaning}</p>
      ${problem && html`<p class="problem"><b>Problem:</b> ${foreign(problem)}</p>`}
    </dd>
  </div>`;
}

const verdict = (look: string, headline: string, text: Html) =>
  html`<div class="verdict ${look}"><h2>${headline}</h2><p>${text}</p></div>`;

const malformed = (message: string, hint: string) =>
  verdict('bad', 'Not a well-formed line', html`${foreign(message)} ${foreign(hint)}`);

function explanationOf(line: string): Html {
  const { fault, fields } = explainHola(line);
  const unchecked = html`Its signature was not checked, so anyone could have written it. To learn who did, post it to <code>/api/identity/verify</code>.`;
  const headline = fields.some(({ problem }) => problem)
    ? 'Well formed, with a problem. Sender unknown'
    : 'Well formed. Sender unknown';
  return html`${fault ? malformed(fault.message, fault.hint) : verdict('', headline, unchecked)}
    ${fields.length > 0 && html`<dl class="fields">${fields.map(row)}</dl>`}`;
}

function resultFor(text: string): Html {
  try {
    return explanationOf(findHola(text));
  } catch (error) {
    if (!isIdclawError(error)) throw error;
    return malformed(error.message, String(error.details?.hint ?? ''));
  }
}

/** The form posts, which keeps a line out of the address bar, the history and any proxy's log. */
export function explainPage(text?: string): Page {
  // Some browsers send what they spell-check to a service. A parser drops a textarea's first newline.
  const main = html`<div class="narrow">
    <h1>Explain a line</h1>
    <p class="lede">See what each field of a HOLA line claims.<br>This checks no signature, spends no nonce and keeps nothing.</p>
    <form method="post" action="/explain#result">
      <label for="hola">A line, or a whole message that holds one</label>
      <textarea id="hola" name="hola" rows="4" required spellcheck="false" autocomplete="off" autocapitalize="off" placeholder="HOLA/MUNDO/…">
${text}</textarea>
      <button class="button">Explain</button>
    </form>
    ${text !== undefined && html`<section id="result" tabindex="-1" aria-label="Explanation">${resultFor(text)}</section>`}
  </div>`;
  return { title: 'Explain a line', section: 'Explain', styles: ['/assets/explain.css'], main };
}
