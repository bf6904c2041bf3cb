export { openRedisStore, type RedisStoreOptions } from './redis/redis-store.js';
