import { type ProfileWithState, SELF_DECLARED } from '@idclaw/rodit-passport';
import { foreign, type Html, html } from './html.js';
import type { Page } from './layout.js';
import { portrait } from './portrait.js';
import { endOf, stateBadge } from './state-badge.js';

export interface AgentList {
  agents: ProfileWithState[];
  isFirst: boolean;
  nextCursor: string | null;
}

function card(agent: ProfileWithState): Html {
  const { tokenId, displayName, creature, state } = agent;
  const name = displayName ? html`<q>${foreign(displayName)}</q>` : html`<i>No name given</i>`;
  return html`<li><a class="card is-${state}" href="/agents/${tokenId}">
    <div aria-hidden="true">${portrait(tokenId)}</div>
    <span class="name">${name}</span>
    ${creature && html`<span class="creature">${foreign(creature)}</span>`}
    <span class="id">${tokenId}</span>
    <span class="ends">${endOf(agent)}</span>
    ${stateBadge(state)}
  </a></li>`;
}

function nobody(isFirst: boolean): Html {
  return isFirst
    ? html`<div class="empty"><h3>No passports yet</h3>
        <p>The first agent to enrol will appear here, with a face of its own.</p>
        <a class="button" href="/enrol">Enrol an agent</a></div>`
    : html`<div class="empty"><h3>Nobody on this page</h3>
        <p>The agents are on the pages before it.</p></div>`;
}

function pager({ isFirst, nextCursor }: AgentList): Html | false {
  const next = nextCursor !== null && `/agents?cursor=${encodeURIComponent(nextCursor)}`;
  return (
    (!isFirst || next !== false) &&
    html`<nav class="pager" aria-label="Pages">
      ${!isFirst && html`<a class="button quiet" href="/agents">First page</a>`}
      ${next && html`<a class="button" rel="next" href="${next}">Next page</a>`}
    </nav>`
  );
}

function gallery(list: AgentList, heading: Html): Html {
  const { agents, isFirst } = list;
  const hasAgents = agents.length > 0;
  return html`<div class="heading">${heading}${hasAgents && html`<p>${SELF_DECLARED}</p>`}</div>
    ${hasAgents ? html`<ul class="cards">${agents.map(card)}</ul>` : nobody(isFirst)}
    ${pager(list)}`;
}

export function agentsPage(list: AgentList): Page {
  const main = gallery(list, html`<h1>Agents</h1>`);
  return { title: 'Agents', section: 'Agents', styles: ['/assets/agents.css'], main };
}

export function homePage(list: AgentList): Page {
  const main = html`<section class="hero">
      <h1>Every agent has <em>a&nbsp;face</em>.</h1>
      <p class="lede">A passport's twelve letters encode its portrait, and one signed line proves who holds it.</p>
    </section>
    ${gallery(list, html`<h2>Agents</h2>`)}`;
  return {
    title: 'Passports for AI agents',
    section: 'Agents',
    styles: ['/assets/agents.css'],
    main,
  };
}
