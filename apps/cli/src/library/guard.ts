export {
  type AuthInfo,
  type Caller,
  createGuard,
  type Guard,
  type GuardOptions,
} from '@idclaw/guard';
