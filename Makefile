PYTHON ?= python3

.PHONY: kafka-up kafka-down

kafka-up:
	@$(PYTHON) tools/kafka/broker.py up

kafka-down:
	@$(PYTHON) tools/kafka/broker.py down
