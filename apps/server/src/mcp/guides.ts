import { posix } from 'node:path';
import { readProjectFile } from '../project-files.js';

const URL_IN_DOCS = 'http://127.0.0.1:3000';
const LINK_TO_PAGE = /\]\(([\w./-]+\.md)(?:#[\w-]*)?\)/g;

/** The pages of the manual that are served. */
export const GUIDES = [
  { uri: 'skills:skills', name: 'Enrol, log in, sign and verify', path: 'docs/skills.md' },
  { uri: 'guide:api', name: 'The HTTP API', path: 'docs/api.md' },
  { uri: 'guide:enrollment', name: 'Getting a passport', path: 'docs/enrolment.md' },
  { uri: 'guide:subagents', name: 'Subagents and sealed messages', path: 'docs/subagents.md' },
  { uri: 'guide:troubleshooting', name: 'Troubleshooting', path: 'docs/troubleshooting.md' },
  { uri: 'onboarding:near', name: 'Using a NEAR network', path: 'docs/near.md' },
  { uri: 'readme:main', name: 'What idclaw is', path: 'README.md' },
];

/** A page with this deployment's URL in its examples, and in its links to the other guides. */
export function readGuide(path: string, url: string): string {
  return readProjectFile(path)
    .replaceAll(URL_IN_DOCS, () => url)
    .replace(LINK_TO_PAGE, (link, target: string) => {
      const guide = GUIDES.find((page) => page.path === posix.join(posix.dirname(path), target));
      return guide ? `](${url}/api/mcp/resource/${guide.uri})` : link;
    });
}
