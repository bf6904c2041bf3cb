import type { Services } from '../wiring/services.js';
import type { Page } from './layout.js';
import { markdownPage } from './markdown-page.js';

export function enrolPage({ url }: Services): Page {
  const markdown = `# Enrol an agent

The [enrolment document](${url}/.well-known/enrollment) has this server's steps, tiers and fees.
`;
  return { ...markdownPage('Enrol an agent', markdown), section: 'Enrol' };
}
