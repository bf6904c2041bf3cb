/** The contract's refusal of a call. */
export class Panic extends Error {}

export function panic(message: string): never {
  throw new Panic(message);
}
