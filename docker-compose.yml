# Put two secrets in a file named .env beside this one, then start any number of workers. The first line is safe to run again.
#   grep -qs SBM_DATABASE_PASSWORD .env || printf 'SBM_DATABASE_PASSWORD=%s\nSBM_API_KEY=%s\n' "$(openssl rand -hex 24)" "$(openssl rand -hex 24)" >> .env
#   docker compose up --build --scale worker=2
# .env may also hold any setting of docs/operations.md, such as Sbm__RetentionDays=30, and these:
#   SBM_CPUS and SBM_MEMORY, for each worker and the API. By default all cores and 4g. Together they should fit the host.
#   SBM_LISTEN, the address and port of the API. By default 127.0.0.1:8080.
x-sbm: &sbm
  build: .
  env_file: .env
  restart: unless-stopped
  # A process sizes itself by these. The API refuses the jobs that its own memory could not hold, so it has the same as a worker.
  cpus: ${SBM_CPUS:-0}
  mem_limit: ${SBM_MEMORY:-4g}
  # Time to store checkpoints and hand the jobs back.
  stop_grace_period: 45s
  depends_on:
    database:
      condition: service_healthy

x-connection: &connection
  ConnectionStrings__Sbm: Host=database;Database=sbm;Username=sbm;Password=${SBM_DATABASE_PASSWORD:?set it in .env};GSS Encryption Mode=Disable

services:
  database:
    image: postgres:17
    restart: unless-stopped
    command: postgres -c max_connections=300
    # Time to write its last checkpoint.
    stop_grace_period: 2m
    environment:
      POSTGRES_USER: sbm
      POSTGRES_PASSWORD: ${SBM_DATABASE_PASSWORD:?set it in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the image's first start runs a passing server on the socket alone.
      test: pg_isready --host 127.0.0.1 --username sbm
      interval: 2s
      retries: 30

  api:
    <<: *sbm
    command: serve --api-only
    environment:
      <<: *connection
      Sbm__ApiKeys__lab: ${SBM_API_KEY:?set it in .env}
      # Give it under one of these names, not both. Compose 1 cannot nest one default in another.
      Sbm__OperatorKey: ${SBM_OPERATOR_KEY:-}${Sbm__OperatorKey:-}
    ports:
      - ${SBM_LISTEN:-127.0.0.1:8080}:8080

  worker:
    <<: *sbm
    command: worker
    environment:
      <<: *connection

volumes:
  database:
