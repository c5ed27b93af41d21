# Graph Node, Postgres and Kubo on one server, and the mail service if wanted. See docs/self-hosting.md.
name: turnout

# Docker's default driver keeps logs for ever, and Graph Node writes some for every block.
x-logging: &rotated
  driver: local

services:
  graph-node:
    image: graphprotocol/graph-node:v0.44.0
    restart: unless-stopped
    logging: *rotated
    depends_on:
      postgres:
        condition: service_healthy
      ipfs:
        condition: service_started
    ports:
      - "8000:8000"
      # Admin and status have no password. Reach them from elsewhere through an SSH tunnel.
      - "127.0.0.1:8020:8020"
      - "127.0.0.1:8030:8030"
    environment:
      ethereum: "${NETWORK:?Set NETWORK to the name of the chain in the manifest}:${RPC_URL:?Set RPC_URL to a node of that chain}"
      ipfs: ipfs:5001
      postgres_host: postgres
      postgres_db: graph_node
      postgres_user: graph
      postgres_pass: "${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to letters and digits}"
      # By default it stores every block of the chain with its receipts, for ever.
      GRAPH_ETHEREUM_CLEANUP_BLOCKS: "true"
      # By default it asks for 2,000 blocks of logs, and does not recognise most nodes' refusals.
      GRAPH_ETHEREUM_MAX_BLOCK_RANGE_SIZE: "${LOG_RANGE:-500}"
      # From a node without eth_getBlockReceipts, it would ask for 1,000 receipts at once.
      GRAPH_ETHEREUM_BLOCK_INGESTOR_MAX_CONCURRENT_JSON_RPC_CALLS_FOR_TXN_RECEIPTS: "20"
      # The query port is public, so no one query may run long or grow large.
      GRAPH_GRAPHQL_QUERY_TIMEOUT: "20"
      GRAPH_SQL_STATEMENT_TIMEOUT: "20"
      GRAPH_GRAPHQL_MAX_SKIP: "5000"
      GRAPH_GRAPHQL_ERROR_RESULT_SIZE: "10000000"

  postgres:
    image: postgres:16.10
    restart: unless-stopped
    logging: *rotated
    command: [postgres, -c, shared_preload_libraries=pg_stat_statements, -c, max_connections=200]
    shm_size: 256mb
    environment:
      POSTGRES_DB: graph_node
      POSTGRES_USER: graph
      POSTGRES_PASSWORD: "${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to letters and digits}"
      # Graph Node refuses any other locale.
      POSTGRES_INITDB_ARGS: -E UTF8 --locale=C
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, graph, -d, graph_node]
      interval: 5s
      retries: 24
    volumes:
      - postgres:/var/lib/postgresql/data

  ipfs:
    image: ipfs/kubo:v0.34.1
    restart: unless-stopped
    logging: *rotated
    # It only holds the subgraph's own files, so it joins no swarm.
    command: [daemon, --offline, --migrate=true]
    ports:
      - "127.0.0.1:5001:5001"
    volumes:
      - ipfs:/data/ipfs

  # Email for guests and hosts. It starts only with `--profile email`. See docs/email.md.
  notify:
    profiles: [email]
    build:
      # Holds the package that `npm pack --pack-destination deploy` writes.
      context: .
      dockerfile_inline: |
        FROM node:22.20.0-bookworm-slim
        COPY turnout-*.tgz /tmp/
        RUN npm install --global /tmp/turnout-*.tgz && install -d -o node -m 700 /data
        USER node
        ENTRYPOINT ["turnout"]
    restart: unless-stopped
    logging: *rotated
    # Compose reads this even when the profile is off, so no setting here can be a required one.
    command: [notify, "${SITE_URL:-}", --data-dir, /data, --bind, 0.0.0.0, --behind-proxy]
    environment:
      - TURNOUT_SMTP_URL
      - TURNOUT_MAIL_FROM
    ports:
      - "127.0.0.1:8040:8040"
    volumes:
      - notify:/data

volumes:
  postgres:
  ipfs:
  notify:
