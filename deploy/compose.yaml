# Untested: see docs/deployment.md. Run: REDIS_PASSWORD=… docker compose -f deploy/compose.yaml up --build
# Two instances on the first one's local registry, behind nginx at http://localhost:8080.
name: idclaw

x-instance: &instance
  build: &build
    context: ..
    dockerfile: deploy/Dockerfile
  # The instances share nginx's loopback, so nginx.conf serves here as it is.
  network_mode: service:nginx
  restart: unless-stopped
  stop_grace_period: 15s

x-settings: &settings
  HOST: 127.0.0.1
  PUBLIC_URL: ${PUBLIC_URL:-http://localhost:8080}
  REDIS_URL: redis://:${REDIS_PASSWORD:?Set it to letters and digits}@redis:6379
  TRUST_PROXY: 127.0.0.1

services:
  nginx:
    image: nginx:stable
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["./nginx.conf:/etc/nginx/nginx.conf:ro"]
    restart: unless-stopped

  redis:
    image: redis:7
    command: >-
      redis-server --appendonly yes --appendfsync always --maxmemory-policy noeviction
      --requirepass ${REDIS_PASSWORD:?Set it to letters and digits}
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

  # The ledger's volume also holds the operator's and the issuer's keys, so only this one is copied.
  copy-server-key:
    build: *build
    network_mode: none
    depends_on:
      first:
        condition: service_healthy
    volumes: ["ledger:/ledger:ro", "server-key:/data"]
    entrypoint: ["install", "-m", "600"]
    command: ["/ledger/credentials/server.json", "/data/server.json"]

  second:
    <<: *instance
    depends_on:
      copy-server-key:
        condition: service_completed_successfully
    volumes: ["server-key:/server-key:ro"]
    environment:
      <<: *settings
      PORT: 3002
      NEAR_RPC_URL: http://127.0.0.1:3001/rpc
      NEAR_CONTRACT_ID: registry.idclaw
      NEAR_CREDENTIALS_FILE_PATH: /server-key/server.json

volumes:
  ledger:
  redis:
  server-key:
