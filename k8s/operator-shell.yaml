# A shell for `burza verify`, `unpark` and `revise`: see docs/runbook.md. It is in no overlay.
apiVersion: v1
kind: Pod
metadata:
  name: operator-shell
  labels: {app.kubernetes.io/name: operator-shell, app.kubernetes.io/part-of: burza}
spec:
  restartPolicy: Never
  automountServiceAccountToken: false
  enableServiceLinks: false
  securityContext:
    runAsNonRoot: true
    fsGroup: 10001
    seccompProfile: {type: RuntimeDefault}
  containers:
    - name: shell
      # Set it to the release that is to be run.
      image: burza
      command: [sleep, 8h]
      env:
        - name: BURZA_LOG
          value: kafka://burza-kafka-bootstrap:9093?ca=/etc/burza/kafka-ca/ca.crt&user=burza-operator&password-file=/etc/burza/kafka-user/password
      resources:
        requests: {cpu: 500m, memory: 1Gi}
        limits: {memory: 8Gi}
      securityContext:
        allowPrivilegeEscalation: false
        readOnlyRootFilesystem: true
        capabilities: {drop: [ALL]}
      volumeMounts:
        - {name: kafka-ca, mountPath: /etc/burza/kafka-ca, readOnly: true}
        - {name: kafka-user, mountPath: /etc/burza/kafka-user, readOnly: true}
  volumes:
    - {name: kafka-ca, secret: {secretName: burza-cluster-ca-cert}}
    - {name: kafka-user, secret: {secretName: burza-operator}}
