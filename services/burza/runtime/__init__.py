"""What every service runs on: logs, codec, the service loop, snapshots and telemetry."""
