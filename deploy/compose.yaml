# The whole exchange on one machine, to try out: docker compose -f deploy/compose.yaml up --build
# Nothing here has TLS or a login, so every port is published on loopback only.
name: burza

volumes:
  kafka: {}
  prometheus: {}

x-environment: &environment
  BURZA_LOG: kafka://kafka:9092
  BURZA_HOST: 0.0.0.0
  BURZA_ALLOW_ANYONE_WITHOUT_TLS: "true"
  BURZA_OTLP_ENDPOINT: http://otel-collector:4317

x-service: &service
  image: burza
  pull_policy: never
  environment: *environment
  depends_on:
    supervision: {condition: service_healthy}
  networks:
    # Prometheus finds every instance under this one name.
    default: {aliases: [burza]}
  restart: unless-stopped
  stop_grace_period: 1m
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

x-first-service: &first-service
  <<: *service
  build: {context: .., dockerfile: deploy/Dockerfile}
  depends_on:
    kafka: {condition: service_healthy}
  environment:
    <<: *environment
    BURZA_VENUE: sample
    # So that the market is open at whatever hour it is first started.
    BURZA_CLOCK_START: "2026-06-15 10:00"

services:
  kafka:
    image: apache/kafka:4.3.1
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: INSIDE://:9092,HOST://:19092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: INSIDE://kafka:9092,HOST://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INSIDE:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
    volumes: ["kafka:/var/lib/kafka/data"]
    ports: ["127.0.0.1:9092:19092"]
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-cluster.sh, cluster-id, --bootstrap-server, "kafka:9092"]
      interval: 10s
      timeout: 20s
      start_period: 2m
    restart: unless-stopped

  prometheus:
    image: prom/prometheus:v3.5.0
    command:
      - --config.file=/etc/prometheus/prometheus.yaml
      - --storage.tsdb.path=/prometheus
    volumes: ["./prometheus:/etc/prometheus:ro", "prometheus:/prometheus"]
    ports: ["127.0.0.1:9090:9090"]

  grafana:
    image: grafana/grafana:12.1.0
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_AUTH_DISABLE_LOGIN_FORM: "true"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/burza/dashboards/market.json
    volumes:
      - ./grafana/provisioning:/etc/grafana/provisioning:ro
      - ./grafana/dashboards:/etc/burza/dashboards:ro
    ports: ["127.0.0.1:3000:3000"]

  otel-collector:
    image: otel/opentelemetry-collector:0.135.0
    command: [--config=/etc/otel-collector.yaml]
    volumes: ["./otel-collector.yaml:/etc/otel-collector.yaml:ro"]

  # The rest is written by `make generate`.

  supervision:
    <<: *first-service
    command: [run, supervision]
    ports: ["127.0.0.1:50052:50051"]

  risk:
    <<: *service
    command: [run, risk]
    deploy: {replicas: 2}

  negotiation:
    <<: *service
    command: [run, negotiation]
    deploy: {replicas: 2}

  matching:
    <<: *service
    command: [run, matching]
    deploy: {replicas: 2}

  market-data:
    <<: *service
    command: [run, market-data]
    ports: ["127.0.0.1:50055:50051", "127.0.0.1:8080:8080"]

  clearing:
    <<: *service
    command: [run, clearing]
    ports: ["127.0.0.1:50053:50051"]

  order-entry:
    <<: *service
    command: [run, order-entry]
    ports: ["127.0.0.1:50051:50051", "127.0.0.1:9878:9878"]

  regulatory:
    <<: *service
    command: [run, regulatory]
    ports: ["127.0.0.1:50054:50051"]
