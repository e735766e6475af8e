"""Messages to Avro bytes and back."""
