/** Each field with the attribute names that fill it. The NEAR contract knows the last. */
export const DN_ATTRIBUTES = {
  nameNotSharedWithFamily: ['NNSWF'],
  nameSharedWithFamily: ['NSWF'],
  contactUri: ['ContactURI'],
  taxResidence: ['taxRes'],
  taxPayerCode: ['taxPayer', 'taxCode'],
  inceptDateTime: ['inceptDateTime'],
  inceptPlace: ['inceptPlace'],
  address: ['address'],
  creature: ['Creature'],
  avatarUrl: ['AvatarURL'],
  emojiUrl: ['EmojiURL'],
} as const;

/** The name of something that a holder can say about itself in a DN. */
export type DnField = keyof typeof DN_ATTRIBUTES;
