export { LOCAL_CONTRACT_ID as CONTRACT_ID } from '@idclaw/rodit-passport';
