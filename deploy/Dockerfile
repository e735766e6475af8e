# One image for every service. From the checkout: docker build -f deploy/Dockerfile -t burza .

# The full image has the C compiler that mypyc needs.
FROM python:3.11-bookworm AS build
WORKDIR /src
COPY pyproject.toml setup.py requirements.lock README.md ./
COPY services services
RUN python -m venv /opt/burza \
 && /opt/burza/bin/pip install --no-cache-dir --constraint requirements.lock . \
 && /opt/burza/bin/burza --version > version \
 && grep compiled version

FROM python:3.11-slim-bookworm
COPY --from=build /opt/burza /opt/burza
ENV PATH=/opt/burza/bin:$PATH PYTHONUNBUFFERED=1
# By number, so that Kubernetes can tell that it is not root.
USER 10001:10001
WORKDIR /tmp
EXPOSE 8080 9464 9878 50051
HEALTHCHECK --interval=5s --timeout=5s --start-period=5m \
  CMD ["python", "-c", "import urllib.request as r; r.urlopen('http://127.0.0.1:9464/servingz')"]
ENTRYPOINT ["burza"]
CMD ["--help"]
