"""Writes the deployment files that follow from the code: `python -m tools.deployment`."""

from tools.deployment.files import GENERATED_FOLDERS, ROOT, generated

for folder in GENERATED_FOLDERS:
    (ROOT / folder).mkdir(parents=True, exist_ok=True)
    for stale in (ROOT / folder).iterdir():
        stale.unlink()
for name, content in generated().items():
    (ROOT / name).write_text(content)
