# Untested: see docs/deployment.md. Build from the root: docker build -f deploy/Dockerfile -t idclaw .
FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN mkdir /packed && npm pack --pack-destination /packed

FROM node:22-bookworm-slim
COPY --from=build /packed /tmp/packed
RUN npm install --global --ignore-scripts /tmp/packed/idclaw-*.tgz \
    && npm cache clean --force \
    && install -d -o node -g node -m 700 /data
USER node
WORKDIR /home/node
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 IDCLAW_DATA_DIR=/data
VOLUME /data
EXPOSE 3000
# /health is a 200 in an outage of Redis or NEAR too, which a restart would not fix.
HEALTHCHECK --interval=5s --timeout=3s --start-period=20s \
    CMD ["node", "-e", "fetch('http://127.0.0.1:' + process.env.PORT + '/health').then((reply) => process.exit(reply.ok ? 0 : 1))"]
ENTRYPOINT ["idclaw"]
CMD ["serve"]
