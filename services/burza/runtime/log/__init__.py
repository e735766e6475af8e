"""The event log: one interface, implemented on Kafka, on SQLite and in memory."""
