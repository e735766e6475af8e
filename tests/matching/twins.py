"""How every twin refuses a request."""


class RefusedError(Exception):
    pass


def require(condition):
    if not condition:
        raise RefusedError
