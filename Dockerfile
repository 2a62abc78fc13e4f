FROM node:26-slim AS build
WORKDIR /source
COPY package.json package-lock.json ./
RUN npm ci --include=dev --ignore-scripts --no-audit --no-fund
COPY . .
# Packing builds the service, and picks exactly the files that package.json lists.
RUN npm pack && mkdir /app && tar -xzf graticule-server-*.tgz -C /app --strip-components=1

FROM node:26-slim AS dependencies
WORKDIR /dependencies
COPY package.json package-lock.json ./
RUN npm ci --omit=dev --ignore-scripts --no-audit --no-fund

FROM node:26-slim
# Few malloc arenas keep glibc from fragmenting memory across the worker threads.
ENV NODE_ENV=production HOST=0.0.0.0 PORT=8080 MALLOC_ARENA_MAX=2
WORKDIR /app
COPY --from=dependencies /dependencies/node_modules node_modules
COPY --from=build /app .
# The image's user "node", by number so that Kubernetes can tell that it is not root.
USER 1000:1000
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=20s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/healthz`).then((reply) => process.exit(reply.ok ? 0 : 1))"]
# No shell and no npm stand between a signal and the service.
ENTRYPOINT ["node", "dist/src/main.js"]
