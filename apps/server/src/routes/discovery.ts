import { SERVER_TOOL_NAMES } from '@idclaw/agent-tools/wording';
import { IdclawError } from '@idclaw/error-envelope';
import { z } from 'zod';
import { sendText } from '../http/reply.js';
import { type AccessLevel, type Route, route } from '../http/route.js';
import type { RouteTable } from '../http/route-table.js';
import { AGENT_GUIDE, agentGuideShape } from '../mcp/discovery.js';
import { readGuide } from '../mcp/guides.js';
import { homePage } from '../pages/agents-page.js';
import { llmsText } from '../pages/llms-text.js';
import { markdownPage } from '../pages/markdown-page.js';
import { readAgents } from '../pages/read-agents.js';
import { referencePage } from '../pages/reference-page.js';
import { HTML_TYPE, prefersHtml, sendPage } from '../pages/send-page.js';
import { POLICIES, POLICY_NAMES, policyPath } from '../policies/policies.js';
import { projectVersion } from '../project-files.js';
import type { Services } from '../wiring/services.js';
import { PAGES_TAG } from './pages.js';
import { texts } from './shapes.js';

const list = z.array(z.string());

const directory = z.object({
  name: z.string(),
  version: z.string(),
  agentGuide: agentGuideShape,
  enrollment: texts('url', 'guide', 'quickStart', 'badge'),
  documentation: texts('swagger', 'openapi', 'html'),
  endpoints: z.object({ public: list, authenticated: list, privileged: list }),
  wellKnown: texts('enrollment', 'termsOfService', 'privacyPolicy', 'dataRetention', 'why', 'did'),
  mcp: texts('endpoint', 'resources', 'schema', 'discovery').extend({ tools: list }),
  requestId: z.string(),
  timestamp: z.iso.datetime(),
});

function endpointsOf(routes: readonly Route[]) {
  const listed = routes.filter(({ deprecated, tag }) => !deprecated && tag !== PAGES_TAG);
  const paths = (...levels: AccessLevel[]) => [
    ...new Set(listed.filter(({ access }) => levels.includes(access)).map(({ path }) => path)),
  ];
  return {
    public: paths('storeless', 'public', 'optional'),
    authenticated: paths('session', 'bearer'),
    privileged: paths('admin'),
  };
}

function directoryOf({ url }: Services, routes: readonly Route[]) {
  const guide = '/.well-known/enrollment';
  return {
    name: 'idclaw',
    version: projectVersion(),
    agentGuide: AGENT_GUIDE,
    enrollment: { url: url + guide, guide, quickStart: '/enrol', badge: 'Get a passport' },
    documentation: { swagger: '/swagger.json', openapi: '/openapi.json', html: '/docs' },
    endpoints: endpointsOf(routes),
    wellKnown: {
      enrollment: guide,
      termsOfService: policyPath('terms-of-service'),
      privacyPolicy: policyPath('privacy-policy'),
      dataRetention: policyPath('data-retention'),
      why: policyPath('why-identyclaw'),
      did: '/.well-known/did/resolve',
    },
    mcp: {
      endpoint: '/mcp',
      resources: '/api/mcp/resources',
      schema: '/api/mcp/schema',
      discovery: '/.well-known/mcp',
      tools: SERVER_TOOL_NAMES,
    },
  };
}

function markdownRoute(path: string, tag: string, title: string, markdown: string): Route {
  const types = { 'text/markdown': z.string(), ...HTML_TYPE };
  const page = markdownPage(title, markdown);
  return route({
    method: 'GET',
    path,
    access: 'public',
    tag,
    summary: title,
    replies: { 200: { description: 'Markdown, or HTML if `Accept` prefers it.', types } },
    handle({ context }) {
      if (prefersHtml(context, 'text/markdown')) sendPage(context, page);
      else sendText(context, 'text/markdown', markdown);
    },
  });
}

export function discoveryRoutes(services: Services, table: RouteTable): Route[] {
  // The table is whole only after this area has joined it.
  let known: object | undefined;
  return [
    route({
      method: 'GET',
      path: '/',
      access: 'public',
      tag: 'Discovery',
      summary: 'Where everything is on this server',
      replies: {
        200: {
          description: 'JSON, or a page of the agents if `Accept` prefers HTML.',
          types: { 'application/json': directory, ...HTML_TYPE },
        },
      },
      async handle({ context }) {
        if (prefersHtml(context, 'application/json')) {
          return sendPage(context, homePage(await readAgents(services)));
        }
        known ??= directoryOf(services, table.routes);
        return { ...known, timestamp: new Date().toISOString() };
      },
    }),
    route({
      method: 'GET',
      path: '/llms.txt',
      access: 'public',
      tag: 'Discovery',
      summary: 'What this server is and where its guides are, for a language model',
      replies: { 200: { description: 'The text.', types: { 'text/plain': z.string() } } },
      handle: ({ context }) => sendText(context, 'text/plain', llmsText(services.url)),
    }),
    ...['/docs', '/docs/openapi'].map((path) =>
      route({
        method: 'GET',
        path,
        access: 'public',
        tag: 'Discovery',
        summary: 'This reference, for a browser',
        replies: { 200: { description: 'The page.', types: HTML_TYPE } },
        handle: ({ context }) => sendPage(context, referencePage()),
      }),
    ),
    route({
      method: 'GET',
      path: '/docs/enrollment',
      access: 'public',
      tag: 'Discovery',
      summary: 'A former address of the enrolment guide',
      deprecated: true,
      replies: {},
      errors: ['ENDPOINT_REMOVED'],
      handle() {
        throw new IdclawError('ENDPOINT_REMOVED', 'The guide is at /.well-known/enrollment.');
      },
    }),
    markdownRoute(
      '/.well-known/did-method-rodit',
      'Discovery',
      'The did:rodit method',
      readGuide('docs/did-method.md', services.url),
    ),
    ...POLICY_NAMES.map((name) =>
      markdownRoute(policyPath(name), 'Policies', POLICIES[name].title, services.policy(name)),
    ),
  ];
}
