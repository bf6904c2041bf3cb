import { POLICIES, POLICY_NAMES, policyPath } from '../policies/policies.js';
import { type Html, html } from './html.js';

const SECTIONS = {
  Agents: '/agents',
  Explain: '/explain',
  Enrol: '/enrol',
  API: '/docs',
};

export interface Page {
  /** Never other people's words: a tab's title cannot mark them as such. */
  title: string;
  section?: keyof typeof SECTIONS;
  main: Html;
  styles?: string[];
  /** A page without any is sent under a policy that allows none. */
  scripts?: string[];
}

export function layout({ title, section, main, styles = [], scripts = [] }: Page): Html {
  const sections = Object.entries(SECTIONS).map(
    ([name, path]) =>
      html`<a href="${path}"${name === section && html` aria-current="true"`}>${name}</a>`,
  );
  const policies = POLICY_NAMES.map(
    (name) => html`<a href="${policyPath(name)}">${POLICIES[name].title}</a>`,
  );
  return html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <title>${title} · idclaw</title>
  <link rel="icon" href="/assets/icon.svg">
  ${['/assets/site.css', ...styles].map((path) => html`<link rel="stylesheet" href="${path}">`)}
  ${scripts.map((path) => html`<script defer src="${path}"></script>`)}
</head>
<body>
  <a class="skip" href="#main">Skip to the content</a>
  <header class="masthead">
    <a class="brand" href="/"><img src="/assets/icon.svg" alt="" width="30" height="30">idclaw</a>
    <nav aria-label="Main">${sections}</nav>
  </header>
  <main id="main" tabindex="-1">${main}</main>
  <footer class="colophon">
    <p>An independent implementation of the IdentyClaw API.</p>
    <nav aria-label="Policies">${policies}</nav>
  </footer>
</body>
</html>
`;
}
