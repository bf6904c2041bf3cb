import type { Face } from '@idclaw/facial-tokenid';

export const ID_ARGUMENT = { '<id>': "a passport id, or a key's name" };

export function describeFace(face: Face | null): string | undefined {
  const values = Object.values(face?.categories ?? {}).map(({ value }) => value);
  return values.join(', ') || undefined;
}
