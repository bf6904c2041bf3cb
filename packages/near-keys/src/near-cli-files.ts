import { basename, dirname, resolve, sep } from 'node:path';
import { implicitAccountKey, isAccountId } from './account-id.js';

const NETWORKS = ['mainnet', 'testnet'];
const ONE_KEY = /^ed25519_[1-9A-HJ-NP-Za-km-z]{32,44}\.json$/;

/** A bare word is a valid account id too, but in a file's name it is a nickname such as `scout`. */
const isFullAccountId = (name: string) =>
  isAccountId(name) && (name.includes('.') || implicitAccountKey(name) !== undefined);

const isInNearFolder = (path: string) => path.split(sep).includes('.near-credentials');

/** The account in `<network>/<account>.json` or `<account>/ed25519_<key>.json`. */
export function accountInPath(given: string): string | undefined {
  const path = resolve(given);
  const [file, folder] = [basename(path), basename(dirname(path))];
  if (ONE_KEY.test(file)) return isFullAccountId(folder) ? folder : undefined;
  const name = basename(file, '.json');
  const isPlaced = isInNearFolder(path) || NETWORKS.includes(folder);
  // A copy is known by its name alone, which `my.key.json` must not be.
  return (isPlaced || /\.(near|testnet)$/.test(name)) && isFullAccountId(name) ? name : undefined;
}

/** Only idclaw writes both of the account's fields. */
export function isNearCliFile(path: string, fields: Record<string, unknown>): boolean {
  if (fields.account_id && fields.implicit_account_id) return false;
  return isInNearFolder(resolve(path)) || accountInPath(path) !== undefined;
}
