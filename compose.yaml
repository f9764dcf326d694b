# Settings go in a file named .env beside this one. See docs/deployment.md.
services:
  lockstep:
    build: .
    restart: unless-stopped
    stop_grace_period: 1m
    ports:
      - ${LOCKSTEP_ADDRESS:-127.0.0.1}:${LOCKSTEP_PORT:-8080}:8080
    env_file:
      - path: .env
        required: false
    environment:
      PORT: 8080
      # The set-up link is built from this, so it must be an address that works from outside the container.
      BASE_URL: ${BASE_URL:-http://localhost:${LOCKSTEP_PORT:-8080}}
      DATABASE_URL: ${DATABASE_URL:-${POSTGRES_PASSWORD:+postgres://lockstep@postgres/lockstep}}
      PGPASSWORD: ${POSTGRES_PASSWORD:-}
    volumes:
      - data:/data
    depends_on:
      postgres:
        condition: service_healthy
        required: false

  postgres:
    profiles: [postgres]
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: lockstep
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=lockstep]
      interval: 5s
      start_period: 30s

volumes:
  data:
  postgres:
