"""The log on Apache Kafka. `docs/log.md` lists the client's traps, and how each is handled."""
