/**
 * Turns NEAR in plain decimals into yoctoNEAR as the contract does, dropping digits past the 24th
 * place. Any other text gives `undefined`.
 *
 * @example
 * nearToYocto('0.28'); // 280000000000000000000000n
 */
export function nearToYocto(amount: string): bigint | undefined {
  const [, whole, fraction = ''] = /^(\d{1,14})(?:\.(\d+))?$/.exec(amount) ?? [];
  return whole === undefined ? undefined : BigInt(whole + fraction.slice(0, 24).padEnd(24, '0'));
}
