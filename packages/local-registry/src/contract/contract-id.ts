/** It ends in neither `.near` nor `.testnet`, which would turn a server's DNS checks on. */
export const CONTRACT_ID = 'registry.idclaw';
