# Zagreb's rules. List instruments and admit members here, or with `burza supervision`.
extends: zse

# Fixed for good by the first start. The patches in kustomization.yaml must say the same.
partitions: {members: 4, instruments: 8}
