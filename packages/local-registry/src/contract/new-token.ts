import { isIdclawError } from '@idclaw/error-envelope';
import { isMintableId } from '@idclaw/facial-tokenid';
import {
  checkHolderFields,
  METADATA_FIELDS,
  type Metadata,
  readPassport,
} from '@idclaw/rodit-passport';
import { z } from 'zod';
import { isServerPassport } from '../founding/own-tokens.js';
import type { Ledger } from '../ledger/ledger.js';
import { panic } from './panic.js';

const text = (max: number) =>
  z
    .string()
    .max(max)
    .refine((value) => !/\p{Surrogate}/u.test(value), 'Holds half of a character');

export const metadataShape = Object.fromEntries(
  METADATA_FIELDS.map((name) => [name, text(name === 'permissioned_routes' ? 16_384 : 2048)]),
) as Record<keyof Metadata, z.ZodString>;

export const newTokenArguments = z.object({
  token_id: z.string().refine(isMintableId, 'Expected a valid facial id of generation 3'),
  metadata: z.object(metadataShape),
});

export function checkMetadata(metadata: Metadata): void {
  try {
    checkHolderFields(metadata);
  } catch (error) {
    if (isIdclawError(error)) panic(error.message);
    throw error;
  }
}

/** A server is known by its name and its admin routes, and can never log in. */
export const marksServer = (metadata: Metadata) =>
  isServerPassport(readPassport({ token_id: '', owner_id: '', metadata }));

export function refuseServerMark(metadata: Metadata): void {
  if (marksServer(metadata)) panic("This name and creature are kept for a server's passport.");
}

export function requireFreeId({ tokens, invitations }: Ledger, tokenId: string): void {
  if (tokens.find(tokenId)) panic(`The id ${tokenId} is taken.`);
  if (tokens.isBurnt(tokenId)) panic(`The id ${tokenId} was burnt, and is never minted again.`);
  if (invitations.forToken(tokenId)) panic(`The id ${tokenId} was given to an invitation.`);
}
