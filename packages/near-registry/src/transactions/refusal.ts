import { IdclawError, isJsonObject } from '@idclaw/error-envelope';
import { formatNearAmount } from 'near-api-js';

const MAX_REASON_LENGTH = 300;

export interface Refusal {
  /** NEAR's innermost name for it, such as `NotEnoughBalance`. */
  kind: string;
  reason: string;
}

const REASONS = new Map([
  ['AccessKeyNotFound', 'the signing key is not one of the account’s keys'],
  ['AccountDoesNotExist', 'the receiving account does not exist'],
  ['AddKeyAlreadyExists', 'the account already has this key'],
  ['DeleteKeyDoesNotExist', 'the account does not have this key'],
  ['Expired', 'it was signed too long ago, or for another chain'],
  ['InvalidNonce', 'another transaction with the same key came first'],
  ['InvalidSignature', 'its signature is not valid'],
  ['LackBalanceForState', 'too little NEAR would be left to pay for the account’s storage'],
  ['LastKey', 'it would delete the account’s last key, and lock the account permanently'],
  ['RequiresFullAccess', 'the signing key lacks full access'],
  ['SignerDoesNotExist', 'the account does not exist yet: send it some NEAR first'],
]);

const isVariant = (name: string) => /^[A-Z][A-Za-z]{0,63}$/.test(name);

/** NEAR nests its errors as Rust enums: `{ActionError: {kind: {FunctionCallError: {…}}}}`. */
function innermost(failure: unknown): { kind: string; detail: unknown } {
  let kind = 'Unknown';
  let detail = failure;
  while (isJsonObject(detail)) {
    const variants = isJsonObject(detail.kind) ? detail.kind : detail;
    const name = Object.keys(variants).find(isVariant);
    if (name === undefined) break;
    kind = name;
    detail = variants[name];
  }
  const isBareVariant =
    kind !== 'ExecutionError' && typeof detail === 'string' && isVariant(detail);
  return isBareVariant ? { kind: String(detail), detail: undefined } : { kind, detail };
}

function inNear(yocto: unknown): string {
  return typeof yocto === 'string' && /^\d{1,39}$/.test(yocto) ? formatNearAmount(yocto) : '?';
}

/** The node's words reach terminals and logs, so they lose control characters and URLs. */
function tame(text: string): string {
  return text
    .slice(0, MAX_REASON_LENGTH)
    .replace(/https?:\/\/\S+/gi, '<URL>')
    .replace(/[\p{C}\u2028\u2029]+/gu, ' ')
    .replace(/\.$/, '');
}

export function refusalOf(failure: unknown): Refusal {
  const { kind, detail } = innermost(failure);
  if (kind === 'NotEnoughBalance' && isJsonObject(detail)) {
    const [cost, balance] = [inNear(detail.cost), inNear(detail.balance)];
    return { kind, reason: `it costs ${cost} NEAR, and the account has ${balance}` };
  }
  if (typeof detail === 'string') return { kind, reason: tame(detail) };
  const inNearsWords = detail == null ? kind : `${kind} ${JSON.stringify(detail)}`;
  return { kind, reason: REASONS.get(kind) ?? tame(inNearsWords) };
}

export function refused({ kind, reason }: Refusal, transactionHash?: string): IdclawError {
  return new IdclawError('TRANSACTION_REFUSED', `The transaction was refused: ${reason}.`, {
    details: { kind, transactionHash },
  });
}
