/** The contract's refusal of a call. */
export class Panic extends Error {}

/** A view that would return more than it may. NEAR stops such a one for its gas. */
export class OutOfGas extends Error {}

export function panic(message: string): never {
  throw new Panic(message);
}
