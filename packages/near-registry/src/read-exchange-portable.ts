import { type Exchange, exchangeByFetch } from './rpc/exchange.js';

export const exchangeForReads = (): Exchange => exchangeByFetch();
