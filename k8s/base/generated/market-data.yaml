# Written by `make generate`, from tools/deployment. Change it in an overlay.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: market-data
  labels: {app.kubernetes.io/name: market-data, app.kubernetes.io/part-of: burza}
spec:
  replicas: 2
  strategy:
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  minReadySeconds: 10
  progressDeadlineSeconds: 1800
  selector:
    matchLabels: {app.kubernetes.io/name: market-data, app.kubernetes.io/part-of: burza}
  template:
    metadata:
      labels: {app.kubernetes.io/name: market-data, app.kubernetes.io/part-of: burza}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
      - topologyKey: kubernetes.io/hostname
        whenUnsatisfiable: DoNotSchedule
        maxSkew: 1
        nodeTaintsPolicy: Honor
        labelSelector:
          matchLabels: {app.kubernetes.io/name: market-data, app.kubernetes.io/part-of: burza}
        matchLabelKeys: [pod-template-hash]
      - topologyKey: topology.kubernetes.io/zone
        whenUnsatisfiable: ScheduleAnyway
        maxSkew: 1
        nodeTaintsPolicy: Honor
        labelSelector:
          matchLabels: {app.kubernetes.io/name: market-data, app.kubernetes.io/part-of: burza}
        matchLabelKeys: [pod-template-hash]
      containers:
      - name: market-data
        image: burza
        command: [burza]
        args: [run, market-data]
        envFrom:
        - configMapRef: {name: burza-settings}
        env:
        - {name: BURZA_LOG, value: 'kafka://burza-kafka-bootstrap:9093?ca=/etc/burza/kafka-ca/ca.crt&user=burza-market-data&password-file=/etc/burza/kafka-user/password'}
        - {name: BURZA_HOST, value: 0.0.0.0}
        - {name: BURZA_TLS_CERT, value: /etc/burza/tls/tls.crt}
        - {name: BURZA_TLS_KEY, value: /etc/burza/tls/tls.key}
        - {name: BURZA_TLS_CA, value: /etc/burza/tls/ca.crt}
        - {name: BURZA_WITHDRAWN, value: /etc/burza/access/withdrawn}
        ports:
        - {name: metrics, containerPort: 9464}
        - {name: grpc, containerPort: 50051}
        - {name: web, containerPort: 8080}
        startupProbe:
          httpGet: {path: /healthz, port: metrics}
          periodSeconds: 5
          timeoutSeconds: 5
          failureThreshold: 60
        livenessProbe:
          httpGet: {path: /healthz, port: metrics}
          periodSeconds: 5
          timeoutSeconds: 5
          failureThreshold: 18
        readinessProbe:
          httpGet: {path: /servingz, port: metrics}
          periodSeconds: 5
          timeoutSeconds: 5
          failureThreshold: 2
        resources:
          requests: {cpu: 100m, memory: 256Mi}
          limits: {memory: 1Gi}
        securityContext:
          allowPrivilegeEscalation: false
          readOnlyRootFilesystem: true
          capabilities:
            drop: [ALL]
        volumeMounts:
        - {name: kafka-ca, mountPath: /etc/burza/kafka-ca, readOnly: true}
        - {name: kafka-user, mountPath: /etc/burza/kafka-user, readOnly: true}
        - {name: tls, mountPath: /etc/burza/tls, readOnly: true}
        - {name: access, mountPath: /etc/burza/access, readOnly: true}
        - {name: tmp, mountPath: /tmp}
        lifecycle:
          preStop:
            sleep: {seconds: 5}
      volumes:
      - name: kafka-ca
        secret: {secretName: burza-cluster-ca-cert, defaultMode: 288}
      - name: kafka-user
        secret: {secretName: burza-market-data, defaultMode: 288}
      - name: tls
        secret: {secretName: burza-tls, defaultMode: 288}
      - name: access
        configMap: {name: burza-withdrawn}
      - name: tmp
        emptyDir: {sizeLimit: 64Mi}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: market-data
  labels: {app.kubernetes.io/name: market-data, app.kubernetes.io/part-of: burza}
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: market-data, app.kubernetes.io/part-of: burza}
---
apiVersion: v1
kind: Service
metadata:
  name: market-data
  labels: {app.kubernetes.io/name: market-data, app.kubernetes.io/part-of: burza}
spec:
  selector: {app.kubernetes.io/name: market-data, app.kubernetes.io/part-of: burza}
  ports:
  - {name: grpc, port: 50051, targetPort: grpc}
  - {name: web, port: 8080, targetPort: web}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: market-data
  labels: {app.kubernetes.io/name: market-data, app.kubernetes.io/part-of: burza}
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: market-data, app.kubernetes.io/part-of: burza}
  ingress:
  - from:
    - namespaceSelector:
        matchLabels: {burza/members: 'true'}
    - namespaceSelector:
        matchLabels: {burza/clearing-house: 'true'}
    - namespaceSelector:
        matchLabels: {burza/supervisors: 'true'}
    - namespaceSelector:
        matchLabels: {burza/public: 'true'}
    ports:
    - {port: 50051}
  - from:
    - namespaceSelector:
        matchLabels: {burza/members: 'true'}
    - namespaceSelector:
        matchLabels: {burza/clearing-house: 'true'}
    - namespaceSelector:
        matchLabels: {burza/supervisors: 'true'}
    - namespaceSelector:
        matchLabels: {burza/public: 'true'}
    ports:
    - {port: 8080}
