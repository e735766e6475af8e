"""What the gRPC services share in translating between protobuf and the model."""
