"""The gRPC messages and stubs of `proto/burza/v1`. Written by `make generate`."""
