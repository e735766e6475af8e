# Written by `make generate`, from tools/deployment. Change it in an overlay.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [supervision.yaml, risk.yaml, negotiation.yaml, matching.yaml, market-data.yaml, clearing.yaml,
  order-entry.yaml, regulatory.yaml, topics.yaml, users.yaml, alerts.yaml]
