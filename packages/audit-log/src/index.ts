export {
  type AuditEntry,
  type AuditLog,
  type AuditLogOptions,
  openAuditLog,
} from './open-audit-log.js';
