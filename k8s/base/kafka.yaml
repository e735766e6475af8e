apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: burza
spec:
  kafka:
    version: 4.3.1
    listeners:
      - name: tls
        port: 9093
        type: internal
        tls: true
        authentication: {type: scram-sha-512}
        networkPolicyPeers:
          - podSelector:
              matchLabels: {app.kubernetes.io/part-of: burza}
          - namespaceSelector:
              matchLabels: {burza/kafka-clients: "true"}
    authorization: {type: simple}
    config:
      # A topic made by a client's lookup would forget after a week.
      auto.create.topics.enable: false
      # Deleting a KafkaTopic by mistake must not take the market's record with it.
      delete.topic.enable: false
      default.replication.factor: 3
      min.insync.replicas: 2
      offsets.topic.replication.factor: 3
      transaction.state.log.replication.factor: 3
      transaction.state.log.min.isr: 2
      # A dead writer's transaction holds up every reader until this sweep finds it.
      transaction.abort.timed.out.transaction.cleanup.interval.ms: 500
      # The first instance of a service need not wait for others to join.
      group.initial.rebalance.delay.ms: 0
  entityOperator:
    topicOperator:
      resources: &operator-resources
        requests: {cpu: 100m, memory: 512Mi}
        limits: {memory: 512Mi}
    userOperator:
      resources: *operator-resources
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: nodes
  labels: {strimzi.io/cluster: burza}
spec:
  replicas: 3
  roles: [controller, broker]
  storage:
    type: persistent-claim
    size: 20Gi
    kraftMetadata: shared
    deleteClaim: false
  resources:
    requests: {cpu: 500m, memory: 2Gi}
    limits: {memory: 2Gi}
  jvmOptions: {-Xms: 1g, -Xmx: 1g}
  template:
    pod:
      affinity:
        podAntiAffinity:
          requiredDuringSchedulingIgnoredDuringExecution:
            - topologyKey: kubernetes.io/hostname
              labelSelector:
                matchLabels: {strimzi.io/cluster: burza, strimzi.io/pool-name: nodes}
