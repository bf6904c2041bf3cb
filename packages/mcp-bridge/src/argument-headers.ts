import { isJsonObject } from '@idclaw/error-envelope';

const MOST_TOOLS = 10_000;
const MOST_DEPTH = 16;
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;

type Mirror = { header: string; path: string[] };

function mirrorsIn(schema: unknown, path: string[] = []): Mirror[] {
  if (!isJsonObject(schema) || path.length > MOST_DEPTH) return [];
  const { 'x-mcp-header': name, properties } = schema;
  if (typeof name === 'string' && HEADER_NAME.test(name)) {
    return [{ header: `Mcp-Param-${name}`, path }];
  }
  const children = Object.entries(isJsonObject(properties) ? properties : {});
  return children.flatMap(([key, child]) => mirrorsIn(child, [...path, key]));
}

function encoded(text: string): string {
  const isPlain = /^[ -~]+$/.test(text) && text === text.trim() && !text.startsWith('=?base64?');
  if (isPlain) return text;
  const bytes = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte));
  return `=?base64?${btoa(bytes.join(''))}?=`;
}

/**
 * From protocol 2026-07-28, a tool may ask for some arguments to be repeated in HTTP headers. A host
 * on standard input sends no headers, and the SDK does not export its own code for this.
 */
export function createArgumentHeaders() {
  const mirrors = new Map<unknown, Mirror[]>();
  return {
    learn(tools: unknown): void {
      for (const tool of Array.isArray(tools) ? tools.filter(isJsonObject) : []) {
        const found = mirrorsIn(tool.inputSchema);
        mirrors.delete(tool.name);
        if (found.length > 0 && mirrors.size < MOST_TOOLS) mirrors.set(tool.name, found);
      }
    },
    of({ name, arguments: input }: Record<string, unknown> = {}): Record<string, string> {
      const headers = (mirrors.get(name) ?? []).flatMap(({ header, path }) => {
        const value = path.reduce((part, key) => (isJsonObject(part) ? part[key] : null), input);
        const isSimple = ['string', 'number', 'boolean'].includes(typeof value);
        return isSimple ? [[header, encoded(String(value))]] : [];
      });
      return Object.fromEntries(headers);
    },
  };
}
