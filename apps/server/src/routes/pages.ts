import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { IdclawError } from '@idclaw/error-envelope';
import { profileWithState, requirePassport } from '@idclaw/rodit-passport';
import { z } from 'zod';
import { requireObject } from '../http/json-body.js';
import { type Route, route } from '../http/route.js';
import { agentsPage } from '../pages/agents-page.js';
import { explainPage } from '../pages/explain-page.js';
import { fileSender, typeOfFile } from '../pages/files.js';
import { readFormOrJson } from '../pages/form-body.js';
import { passportPage } from '../pages/passport-page.js';
import { readAgents } from '../pages/read-agents.js';
import { HTML_TYPE, sendPage } from '../pages/send-page.js';
import { readProjectFile } from '../project-files.js';
import type { Services } from '../wiring/services.js';

export const PAGES_TAG = 'Web pages';

const OWN_FILES = [
  'site.css',
  'agents.css',
  'passport.css',
  'explain.css',
  'prose.css',
  'reference.css',
  'reference.js',
  'icon.svg',
];
const SWAGGER_FILES = ['swagger-ui.css', 'swagger-ui-bundle.js'];

const readOwn = (name: string) => readProjectFile(`apps/server/assets/${name}`);
const readSwagger = (name: string) =>
  readFileSync(createRequire(import.meta.url).resolve(`swagger-ui-dist/${name}`), 'utf8');

export const page = {
  method: 'GET',
  access: 'public',
  tag: PAGES_TAG,
  replies: { 200: { description: 'The page.', types: HTML_TYPE } },
} as const;

function filesRoute(
  declared: Pick<Route<`${string}/{name}`>, 'path' | 'access' | 'summary'>,
  names: string[],
  read: (name: string) => string,
): Route {
  const send = fileSender(names, read);
  const types = Object.fromEntries(names.map((name) => [typeOfFile(name), z.string()]));
  return route({
    ...page,
    ...declared,
    description: `The name is one of ${names.map((name) => `\`${name}\``).join(', ')}.`,
    replies: { 200: { description: 'The file.', types }, 304: { description: 'It is unchanged.' } },
    errors: ['ENDPOINT_NOT_FOUND'],
    handle: ({ context, params }) => send(context, params.name),
  });
}

export function pageRoutes(services: Services): Route[] {
  const { registry } = services;
  return [
    route({
      ...page,
      path: '/agents',
      summary: 'The agents with their portraits',
      query: z.object({ cursor: z.string('must be given once').optional() }),
      handle: async ({ context, query }) =>
        sendPage(context, agentsPage(await readAgents(services, query.cursor))),
    }),
    route({
      ...page,
      path: '/agents/{tokenId}',
      summary: "A passport's public profile",
      errors: ['IDENTITY_NOT_FOUND'],
      async handle({ context, params }) {
        const passport = await requirePassport(registry.anonymous, params.tokenId);
        sendPage(
          context,
          passportPage(await profileWithState(passport, services), registry.contractId),
        );
      },
    }),
    route({
      ...page,
      path: '/explain',
      summary: 'A box to paste a line into',
      handle: ({ context }) => sendPage(context, explainPage()),
    }),
    route({
      ...page,
      method: 'POST',
      path: '/explain',
      summary: 'A line explained field by field',
      description: 'Checks no signature and spends no nonce. It takes a posted form as well.',
      body: z.object({ hola: z.string().describe('A line, or a message that holds one.') }),
      readsOwnBody: true,
      errors: ['INVALID_PARAMETER'],
      async handle({ context }) {
        const { hola } = requireObject(await readFormOrJson(context));
        if (typeof hola !== 'string') {
          const details = { parameter: 'hola' };
          throw new IdclawError('INVALID_PARAMETER', '"hola" must be text.', { details });
        }
        await services.limitSearch(context.state.address, hola);
        sendPage(context, explainPage(hola));
      },
    }),
    // A page that reports a rate limit or an outage needs its style sheet too.
    filesRoute(
      { path: '/assets/{name}', access: 'storeless', summary: 'A file that the pages use' },
      OWN_FILES,
      readOwn,
    ),
    filesRoute(
      { path: '/assets/swagger-ui/{name}', access: 'public', summary: 'A file of Swagger UI' },
      SWAGGER_FILES,
      readSwagger,
    ),
  ];
}
