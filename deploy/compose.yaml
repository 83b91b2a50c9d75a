# docker compose -f deploy/compose.yaml up --build --scale worker=3
# The dashboard is then at http://127.0.0.1:7440/#token=TOKEN, with the token from
#   docker compose -f deploy/compose.yaml exec server cat /data/token
services:
  keys:
    image: earshot:0.2.0
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    entrypoint: [sh, -c]
    command:
      - test -f /keys/cluster.p12 || /opt/earshot/earshot keys /keys/cluster.p12
    volumes:
      - keys:/keys

  server:
    image: earshot:0.2.0
    command: serve --host 0.0.0.0 --data /data --threads 0 --cluster --cluster-host 0.0.0.0 --keys /keys/cluster.p12
    ports:
      - 127.0.0.1:7440:7440
    volumes:
      - data:/data
      - keys:/keys:ro
    restart: unless-stopped
    depends_on:
      keys:
        condition: service_completed_successfully

  # Workers wait for the server by themselves. A drained one ends with status 0, and so stays down.
  worker:
    image: earshot:0.2.0
    command: worker --join server:7441 --keys /keys/cluster.p12
    volumes:
      - keys:/keys:ro
    restart: on-failure
    stop_grace_period: 30s
    depends_on:
      keys:
        condition: service_completed_successfully

volumes:
  data:
  keys:
