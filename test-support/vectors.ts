import { readFileSync } from 'node:fs';

export function readVectors(name) {
  return JSON.parse(readFileSync(new URL(`../test-vectors/${name}.json`, import.meta.url), 'utf8'));
}
