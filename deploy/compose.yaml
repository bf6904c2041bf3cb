# Untested: see docs/deployment.md. Run: docker compose -f deploy/compose.yaml up --build
# Two instances on the first one's local registry, behind nginx at http://localhost:8080.
name: idclaw

x-instance: &instance
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  # The instances share nginx's loopback, so nginx.conf serves here as it is.
  network_mode: service:nginx
  restart: unless-stopped
  stop_grace_period: 15s

x-settings: &settings
  HOST: 127.0.0.1
  PUBLIC_URL: ${PUBLIC_URL:-http://localhost:8080}
  REDIS_URL: redis://redis:6379
  TRUST_PROXY: 127.0.0.1

services:
  nginx:
    image: nginx:stable
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["./nginx.conf:/etc/nginx/nginx.conf:ro"]
    restart: unless-stopped

  redis:
    image: redis:7
    command: ["redis-server", "--appendonly", "yes", "--maxmemory-policy", "noeviction"]
    volumes: ["redis:/data"]
    restart: unless-stopped

  first:
    <<: *instance
    depends_on: [redis]
    volumes: ["ledger:/data"]
    environment:
      <<: *settings
      PORT: 3001
      PUBLIC_RATE_EXEMPT: 127.0.0.1

  second:
    <<: *instance
    depends_on:
      first:
        condition: service_healthy
    volumes: ["ledger:/ledger:ro"]
    environment:
      <<: *settings
      PORT: 3002
      NEAR_RPC_URL: http://127.0.0.1:3001/rpc
      NEAR_CONTRACT_ID: registry.idclaw
      NEAR_CREDENTIALS_FILE_PATH: /ledger/credentials/server.json

volumes:
  ledger:
  redis:
