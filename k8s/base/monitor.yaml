# Not a ServiceMonitor, whose own `service` label would displace that of Burza's metrics.
apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: burza
spec:
  selector:
    matchLabels: {app.kubernetes.io/part-of: burza}
  podMetricsEndpoints:
    - port: metrics
      interval: 5s
