# For a cluster of one node: one broker, the sample venue, and a standby for matching only.
# TLS, SCRAM, the ACLs and the network policies are as in production.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: burza-dev

resources:
  - namespace.yaml
  - ../../base

images:
  - {name: burza, newTag: dev}

configMapGenerator:
  - name: burza-venue
    files: [venue.yaml]
  - name: burza-settings
    behavior: merge
    literals:
      # So that the market is open at whatever hour it is first started.
      - BURZA_CLOCK_START=2026-06-15 10:00

patches:
  - target: {kind: Deployment, labelSelector: app.kubernetes.io/name!=matching}
    patch: |-
      - {op: replace, path: /spec/replicas, value: 1}
  - target: {kind: KafkaNodePool}
    patch: |-
      - {op: replace, path: /spec/replicas, value: 1}
  - target: {kind: Kafka}
    patch: |-
      - {op: replace, path: /spec/kafka/config/default.replication.factor, value: 1}
      - {op: replace, path: /spec/kafka/config/min.insync.replicas, value: 1}
      - {op: replace, path: /spec/kafka/config/offsets.topic.replication.factor, value: 1}
      - {op: replace, path: /spec/kafka/config/transaction.state.log.replication.factor, value: 1}
      - {op: replace, path: /spec/kafka/config/transaction.state.log.min.isr, value: 1}
  - target: {kind: KafkaTopic}
    patch: |-
      - {op: replace, path: /spec/replicas, value: 1}
      - {op: replace, path: /spec/config/min.insync.replicas, value: "1"}
