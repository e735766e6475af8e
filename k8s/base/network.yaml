# What every service may do. All else is denied, but for what its own policy adds.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: burza
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: burza}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {burza/monitoring: "true"}
      ports: [{port: 9464}]
  egress:
    - to:
        - podSelector:
            matchLabels: {strimzi.io/cluster: burza, strimzi.io/name: burza-kafka}
      ports: [{port: 9093}]
    - to:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: kube-system}
      ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
    - to:
        - namespaceSelector:
            matchLabels: {burza/monitoring: "true"}
      ports: [{port: 4317}]
