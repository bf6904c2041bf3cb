import { GENERATIONS } from '@idclaw/facial-tokenid';
import type { RouteTable } from '../http/route-table.js';
import { SETTINGS } from '../settings/definitions.js';
import type { Services } from '../wiring/services.js';
import { DID_TEMPLATE } from './did-resource.js';
import { GUIDES, readGuide } from './guides.js';
import { serviceInfo } from './service-info.js';

export type Content = string | object;

export interface Resource {
  uri: string;
  name: string;
  /** A media type. */
  type: string;
  read(): Content | Promise<Content>;
}

const ofType =
  (type: string) =>
  (uri: string, name: string, read: Resource['read']): Resource => ({ uri, name, type, read });
const markdown = ofType('text/markdown');
const json = ofType('application/json');
const jsonLd = ofType('application/ld+json');

const defaultSettings = () =>
  Object.fromEntries(
    Object.entries(SETTINGS).map(([name, { fallback }]) => [name, fallback ?? null]),
  );

/** Every resource that is listed, in the order that a newcomer needs them. */
export function createCatalogue(services: Services, table: RouteTable): Resource[] {
  const { url, registry, policy, checkHealth } = services;
  return [
    ...GUIDES.map(({ uri, name, path }) => markdown(uri, name, () => readGuide(path, url))),
    markdown('guide:why-IdentyClaw', 'What a passport is good for', () => policy('why-identyclaw')),
    markdown('policy:terms', 'Terms of service', () => policy('terms-of-service')),
    markdown('policy:privacy', 'Privacy policy', () => policy('privacy-policy')),
    markdown('policy:data-retention', 'What is kept, and how long', () => policy('data-retention')),
    markdown('policy:service-info', 'About this deployment', () => serviceInfo(services)),
    json('openapi:swagger', 'The OpenAPI document', table.openApi),
    json('health:status', "The server's health", checkHealth),
    json('config:default', 'The default of each setting', defaultSettings),
    json('token:facial-categories', 'How an id encodes a face', () => ({
      generations: GENERATIONS,
    })),
    jsonLd('jsonld:context', "The registry's JSON-LD context", () => registry.jsonLd('context')),
    jsonLd('jsonld:contract-metadata', "The registry's metadata", () =>
      registry.jsonLd('contract-metadata'),
    ),
    // Some clients read all that is listed, the template too.
    json(DID_TEMPLATE, "A passport's DID document", () => ({
      uriTemplate: DID_TEMPLATE,
      usage: "Put a passport's 12 letters in place of {tokenId}.",
    })),
  ];
}
