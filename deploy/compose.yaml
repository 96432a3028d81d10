# Set DATABASE_PASSWORD and AIRPORTOPS_SECRET_KEY in deploy/.env, then: docker compose up --build
x-airportops: &airportops
  build: { context: .., dockerfile: deploy/Dockerfile }
  env_file: .env
  environment:
    DATABASE_URL: postgresql://airportops:${DATABASE_PASSWORD:?}@database/airportops
    REDIS_URL: redis://queue/0
    AIRPORTOPS_SECRET_KEY: ${AIRPORTOPS_SECRET_KEY:?}

services:
  database:
    image: postgres:15
    environment:
      POSTGRES_USER: airportops
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?}
    volumes: [database:/var/lib/postgresql/data]
    healthcheck: { test: pg_isready -h 127.0.0.1 -U airportops, interval: 2s, retries: 30 }
    restart: unless-stopped
  queue:
    image: redis:7
    restart: unless-stopped
  migrate:
    <<: *airportops
    command: migrate
    depends_on: { database: { condition: service_healthy } }
  web:
    <<: *airportops
    command: web --host 0.0.0.0
    ports: ["127.0.0.1:8000:8000"]
    depends_on: { migrate: { condition: service_completed_successfully } }
    restart: unless-stopped
  worker:
    <<: *airportops
    command: worker
    depends_on: { migrate: { condition: service_completed_successfully } }
    restart: unless-stopped

volumes:
  database:
