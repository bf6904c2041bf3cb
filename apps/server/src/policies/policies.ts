import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isIdclawError } from '@idclaw/error-envelope';
import { decodeText, printable } from '@idclaw/plain-text';
import { settingError } from '../settings/read-settings.js';
import { dataRetention } from './data-retention.js';
import type { Deployment } from './deployment.js';
import { privacyPolicy } from './privacy-policy.js';
import { termsOfService } from './terms-of-service.js';
import { whyIdentyclaw } from './why-identyclaw.js';

export const POLICIES = {
  'terms-of-service': { title: 'Terms of service', write: termsOfService },
  'privacy-policy': { title: 'Privacy policy', write: privacyPolicy },
  'data-retention': { title: 'Data retention', write: dataRetention },
  'why-identyclaw': { title: 'Why IdentyClaw', write: whyIdentyclaw },
};

export type PolicyName = keyof typeof POLICIES;

export const POLICY_NAMES = Object.keys(POLICIES) as PolicyName[];

export const policyPath = (name: PolicyName) => `/.well-known/${name}`;

const refusal = (reason: string) => settingError(printable(`POLICIES_DIR: ${reason}`));

function reading<Value>(path: string, kind: 'folder' | 'file', read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (isIdclawError(error)) throw refusal(error.message);
    const { code } = error as NodeJS.ErrnoException;
    throw refusal(`${path} is not a ${kind} that can be read (${code}).`);
  }
}

function operatorsPolicy(folder: string, name: PolicyName): string | undefined {
  // In any case, so that a folder made on Windows or macOS means the same on Linux.
  const [file, twin] = reading(folder, 'folder', () => readdirSync(folder)).filter(
    (entry) => entry.toLowerCase() === `${name}.md`,
  );
  if (!file) return undefined;
  if (twin) throw refusal(`${folder} holds both ${file} and ${twin}. Keep one.`);
  const path = join(folder, file);
  const text = reading(path, 'file', () => decodeText(readFileSync(path), path)).trim();
  if (!text) throw refusal(`${path} is empty. Remove it to serve the built-in page.`);
  return `${text}\n`;
}

/** Gives each policy in Markdown: the operator's own, or else one written from the settings. */
export function createPolicies(deployment: Deployment): (name: PolicyName) => string {
  const folder = deployment.settings.POLICIES_DIR;
  const textOf = (name: PolicyName) =>
    (folder && operatorsPolicy(resolve(folder), name)) ?? POLICIES[name].write(deployment);
  const texts = Object.fromEntries(POLICY_NAMES.map((name) => [name, textOf(name)]));
  return (name) => texts[name] as string;
}
