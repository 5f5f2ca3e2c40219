# The build image needs Node, npm and a shell. The runtime image needs only `node` on its PATH.
ARG BUILD_IMAGE=docker.io/library/node:24-slim
ARG RUNTIME_IMAGE=docker.io/library/node:24-alpine

FROM ${BUILD_IMAGE} AS build
WORKDIR /src
COPY package.json package-lock.json .npmrc ./
RUN npm ci --include=dev --ignore-scripts
COPY . .
RUN npm run build

FROM ${RUNTIME_IMAGE}
LABEL org.opencontainers.image.title="Byteshed" \
      org.opencontainers.image.licenses="AGPL-3.0-or-later"
COPY --from=build /src/dist/byteshed.mjs /byteshed.mjs
ENV HOST=:: PORT=8080
# A number, so that Kubernetes can tell that it is not root. Any other works too.
USER 65532:65532
EXPOSE 8080
HEALTHCHECK --interval=30s --timeout=5s --start-period=5s CMD ["node", "/byteshed.mjs", "--health-check"]
ENTRYPOINT ["node", "/byteshed.mjs"]
CMD []
